// Moving through the run: the buttons and the slider.

import { byId, enable, grouped, onPress } from "../dom.js";
import { lineKey, nextAtDepth, nextVisit } from "../model/places.js";

const PLAY_INTERVAL = 800;

export class Player {
  /** @type {Run | undefined} */
  run;
  time = 0;
  timer = 0;
  slider = /** @type {HTMLInputElement} */ (byId("slider"));

  /**
   * @param {Set<string>} breakpoints
   * @param {() => void} show
   */
  constructor(breakpoints, show) {
    this.breakpoints = breakpoints;
    this.show = show;
    this.slider.addEventListener("input", () => this.go(this.slider.valueAsNumber));
    /** @type {Record<string, (run: Run) => number>} */
    const moves = {
      first: () => 0,
      back: () => this.time - 1,
      forward: () => this.time + 1,
      over: (run) => nextAtDepth(run, this.time, 0),
      out: (run) => nextAtDepth(run, this.time, -1),
      last: (run) => run.end,
      "break-before": (run) => nextVisit(run, this.time, -1, breakpoints) ?? 0,
      "break-after": (run) => nextVisit(run, this.time, 1, breakpoints) ?? run.end,
    };
    for (const [id, move] of Object.entries(moves)) onPress(id, () => this.run && this.go(move(this.run)));
    onPress("play", () => this.setPlaying(!this.timer));
  }

  /** @param {Run | undefined} run */
  load(run) {
    this.setPlaying(false);
    this.run = run;
    this.time = 0;
    this.slider.max = `${(run?.stops.length ?? 1) - 1}`;
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    clearInterval(this.timer);
    if (playing && this.time + 1 === this.run?.stops.length) this.moveTo(0);
    this.timer = playing ? setInterval(() => this.playOn(), PLAY_INTERVAL) : 0;
    byId("play").textContent = playing ? "Pause" : "Play";
  }

  playOn() {
    this.moveTo(this.time + 1);
    const stop = this.run?.stops[this.time];
    const isBreakpoint = stop?.kind === "step" && this.breakpoints.has(lineKey(stop.event));
    if (isBreakpoint || this.time + 1 === this.run?.stops.length) this.setPlaying(false);
  }

  /** @param {number} time */
  go(time) {
    this.setPlaying(false);
    this.moveTo(time);
  }

  /** @param {number} time */
  moveTo(time) {
    if (!this.run) return;
    const { stops } = this.run;
    const last = stops.length - 1;
    this.time = Math.max(0, Math.min(last, time));
    const total = grouped(stops[last].step);
    const position = `Step ${grouped(stops[this.time].step)} of ${total}`;
    byId("position").textContent = position;
    byId("position").style.minWidth = `${7 + 2 * total.length}ch`;
    this.slider.value = `${this.time}`;
    this.slider.setAttribute("aria-valuetext", position);
    enable("back", this.time > 0);
    enable("forward", this.time < last);
    this.show();
  }
}
