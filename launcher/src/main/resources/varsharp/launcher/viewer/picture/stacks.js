// The column at the left of the picture: the statics, and then each thread's stack.

import { largest } from "../collections.js";
import { grouped } from "../dom.js";
import { snap } from "../layout/geometry.js";
import { changedAt, isAlive, valueAt } from "../model/series.js";
import { callsUnder } from "../model/state.js";
import { banner } from "./entries.js";
import { caption } from "./faces.js";
import { PADDING, ROW, textWidth } from "./metrics.js";
import { threadRows } from "./thread-rows.js";

const STACK_KEY = "stack";
const INNER_FRAMES = 7;
const UNFOLDED_FRAMES = 200;
const FRAME_GAP = 10;
const NARROWEST = 150;
const NARROWEST_WITH_THREADS = 230;
const WIDEST = 290;
const FRAMES_MEASURED = 2000;
const STOPS_MEASURED = 200;

export class StackColumn {
  /**
   * @param {Run} run
   * @param {import("./forms.js").Forms} forms
   */
  constructor(run, forms) {
    this.run = run;
    this.forms = forms;
    const holders = [...run.holders.values()];
    this.statics = holders.filter((holder) => holder.kind === "statics");
    const frames = holders.filter((holder) => holder.kind === "frame").slice(0, FRAMES_MEASURED);
    const widest = largest([...this.statics, ...frames], (holder) => {
      const title = holder.label.length < 14 ? textWidth(`${holder.label} line 99`) + 2 * PADDING : 0;
      return Math.max(title, forms.of(holder).width);
    });
    /** About how many arrows leave the busiest frame. */
    this.mostArrows = largest(frames, (frame) => new Set(frame.out.map((link) => link.name)).size);
    /** The same throughout the run, so that the heap never shifts. */
    this.width = snap(Math.min(WIDEST, Math.max(run.threads.size > 1 ? NARROWEST_WITH_THREADS : NARROWEST, widest)));
  }

  /**
   * About how tall the column gets between two stops.
   * @param {number} first
   * @param {number} last
   */
  heightBetween(first, last) {
    /** @type {(holders: Holder[]) => number} */
    const heightOf = (holders) =>
      holders.reduce((sum, each) => sum + ROW * (1 + each.mostLiving + (each.rows?.mostRows ?? 0)) + FRAME_GAP, ROW);
    const statics = this.statics.filter(({ born }) => born <= last);
    let tallest = 0;
    for (let time = first; time <= last; time += Math.ceil((last - first + 1) / STOPS_MEASURED)) {
      let height = ROW;
      for (const top of this.run.stops[time].stacks.values()) {
        const frames = [top.frame];
        for (let call = top.caller; call && frames.length <= INNER_FRAMES; call = call.caller) frames.push(call.frame);
        height += heightOf(frames) + FRAME_GAP;
      }
      tallest = Math.max(tallest, height);
    }
    return tallest + (statics.length ? heightOf(statics) + FRAME_GAP : 0);
  }

  /**
   * @param {import("./faces.js").Faces} faces
   * @returns {Box[]}
   */
  boxes(faces) {
    const stop = this.run.stops[faces.time];
    const statics = this.statics.filter((holder) => isAlive(holder, faces.time));
    const column = statics.map((holder) => faces.onStack(holder, this.width, "", "", []));
    if (column.length) column.unshift(caption(banner("statics", "Statics", "heading"), this.width));
    for (const [thread, top] of [...stop.stacks].sort((a, b) => a[0] - b[0])) {
      column.push(...this.stack(faces, thread, callsUnder(top)));
    }
    let y = 0;
    return column.map((face) => {
      const box = { ...face, x: 0, y };
      y += face.height + FRAME_GAP;
      return box;
    });
  }

  /**
   * A deep stack shows its outermost and innermost calls, and any other whose variables have just changed.
   * @param {import("./faces.js").Faces} faces
   * @param {number} thread
   * @param {Call[]} calls
   */
  stack(faces, thread, calls) {
    const { time } = faces;
    const stop = this.run.stops[time];
    const place = valueAt(/** @type {Series<Position>} */ (this.run.threads.get(thread)), time);
    const hasThreads = this.run.threads.size > 1 && (stop.stacks.size > 1 || thread > 1);
    const title = hasThreads ? `Thread ${thread}, line ${place.line}` : "Stack";
    const isRunning = thread === stop.thread;
    const shown = [
      caption(banner(`thread ${thread}`, title, `heading ${hasThreads && isRunning ? "active" : ""}`), this.width),
    ];
    const isUnfolded = this.forms.unfolded.has(STACK_KEY);
    const inner = calls.length - (isUnfolded ? UNFOLDED_FRAMES : INNER_FRAMES);
    /** @type {(key: string, text: string) => void} */
    const addFold = (key, text) => {
      shown.push(caption({ ...banner(`${key} ${thread}`, text, "fold"), unfolds: STACK_KEY }, this.width));
    };
    let folded = 0;
    calls.forEach(({ frame }, i) => {
      const hasChanged = frame.writes !== undefined && changedAt(frame.writes, time);
      if (i > 0 && i < inner && inner > 2 && !hasChanged) {
        folded++;
        return;
      }
      if (folded) addFold(`fold ${shown.length}`, `… ${grouped(folded)} calls`);
      folded = 0;
      const callee = calls[i + 1];
      const style = callee ? "waiting" : isRunning ? "running" : "";
      const extras = callee ? [] : threadRows(faces.entries, thread);
      shown.push(faces.onStack(frame, this.width, style, `line ${(callee?.site ?? place).line}`, extras));
    });
    if (isUnfolded && calls.length > INNER_FRAMES + 2) addFold("fold", "show fewer");
    return shown;
  }
}
