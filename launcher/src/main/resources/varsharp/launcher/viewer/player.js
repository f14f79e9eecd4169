// Moving through the run: the buttons, the slider, the keys and the URL's fragment.

import { byId, grouped } from "./dom.js";

const PLAY_INTERVAL = 800;

/** @type {Record<string, string>} */
const KEYS = {
  ArrowRight: "forward",
  ArrowLeft: "back",
  Home: "first",
  End: "last",
  o: "over",
  u: "out",
  p: "play",
  " ": "play",
};

export class Player {
  time = 0;
  timer = 0;
  fragmentTimer = 0;
  slider = /** @type {HTMLInputElement} */ (byId("slider"));

  /**
   * @param {Stop[]} stops
   * @param {(time: number) => void} show
   */
  constructor(stops, show) {
    this.stops = stops;
    this.show = show;
    this.slider.max = `${stops.length - 1}`;
    this.slider.addEventListener("input", () => this.go(this.slider.valueAsNumber));
    /** @type {Record<string, () => number>} */
    const moves = {
      first: () => 0,
      back: () => this.time - 1,
      forward: () => this.time + 1,
      over: () => this.nextAtDepth(0),
      out: () => this.nextAtDepth(-1),
      last: () => stops.length - 1,
    };
    for (const [id, move] of Object.entries(moves)) byId(id).addEventListener("click", () => this.go(move()));
    byId("play").addEventListener("click", () => this.setPlaying(!this.timer));
    addEventListener("keydown", (event) => this.press(event));
    addEventListener("hashchange", () => this.followFragment());
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const control = KEYS[event.key];
    const pressesButton = event.key === " " && event.target instanceof HTMLButtonElement;
    if (!control || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    byId(control).click();
  }

  /**
   * The next stop of this thread that is no deeper than this one plus an offset.
   * @param {number} offset
   */
  nextAtDepth(offset) {
    const { thread } = this.stops[this.time];
    /** @type {(time: number) => number} */
    const depthAt = (time) => this.stops[time].stacks.get(thread)?.depth ?? 0;
    const depth = depthAt(this.time) + offset;
    let time = this.time + 1;
    while (time < this.stops.length && (this.stops[time].thread !== thread || depthAt(time) > depth)) time++;
    return time;
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    clearInterval(this.timer);
    if (playing && this.time === this.stops.length - 1) this.moveTo(0);
    this.timer = playing ? setInterval(() => this.moveTo(this.time + 1), PLAY_INTERVAL) : 0;
    byId("play").textContent = playing ? "Pause" : "Play";
  }

  /** @param {number} time */
  go(time) {
    this.setPlaying(false);
    this.moveTo(time);
  }

  /** @param {number} time */
  moveTo(time) {
    const last = this.stops.length - 1;
    this.time = Math.max(0, Math.min(last, time));
    if (this.time === last) this.setPlaying(false);
    const stop = this.stops[this.time];
    const position = `Step ${grouped(stop.step)} of ${grouped(this.stops[last].step)}`;
    byId("position").textContent = position;
    this.slider.value = `${this.time}`;
    this.slider.setAttribute("aria-valuetext", position);
    // Browsers refuse a flood of history changes, so the fragment follows once the stepping pauses.
    clearTimeout(this.fragmentTimer);
    this.fragmentTimer = setTimeout(() => history.replaceState(null, "", fragmentOf(stop)), 100);
    this.show(this.time);
  }

  followFragment() {
    const [, step = 0, part = 0] = (/^#step=(\d+)(?:\.(\d+))?$/.exec(location.hash) ?? []).map((n) => Number(n ?? 0));
    const time = this.stops.findIndex((stop) => stop.step > step || (stop.step === step && stop.part >= part));
    this.go(time < 0 ? this.stops.length : time);
  }
}

/** @param {Stop} stop */
function fragmentOf({ step, part }) {
  return part ? `#step=${step}.${part}` : `#step=${step}`;
}
