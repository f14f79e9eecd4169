// The timeline: a bar for each variable and object, grouped by method and by type.

import { button, byId, grouped, make, onPress } from "../dom.js";
import { groupsOf } from "./timeline-groups.js";

const MOST_ROWS = 300;
/** Bars nearer than this share of the whole run are drawn as one. */
const FINEST = 1 / 300;

export class Timeline {
  filter = /** @type {HTMLInputElement} */ (byId("filter"));
  /** @type {Run | undefined} */
  run;
  isDrawn = false;
  time = 0;
  /** @type {Map<HTMLElement, Subject[]>} */
  rows = new Map();
  /** @type {Subject | undefined} */
  chosen;

  /** @param {(subject: Subject) => void} choose */
  constructor(choose) {
    this.choose = choose;
    onPress("timeline-toggle", () => this.setOpen(byId("timeline").hidden));
    this.filter.addEventListener("input", () => {
      this.isDrawn = false;
      this.setOpen(true);
    });
  }

  /** @param {Run | undefined} run */
  load(run) {
    this.run = run;
    this.isDrawn = false;
    this.chosen = undefined;
    this.rows.clear();
    byId("lives").replaceChildren();
  }

  /** @param {boolean} isOpen */
  setOpen(isOpen) {
    byId("timeline").hidden = !isOpen;
    byId("timeline-toggle").ariaExpanded = `${isOpen}`;
    this.show(this.time, this.chosen);
  }

  /**
   * @param {number} time
   * @param {Subject | undefined} chosen
   */
  show(time, chosen) {
    this.time = time;
    this.chosen = chosen;
    if (!this.run || byId("timeline").hidden) return;
    if (!this.isDrawn) this.draw(this.run);
    byId("playhead").style.left = `${(100 * (time + 0.5)) / this.run.stops.length}%`;
    for (const [row, instances] of this.rows) row.classList.toggle("chosen", !!chosen && instances.includes(chosen));
  }

  /** @param {Run} run */
  draw(run) {
    this.isDrawn = true;
    this.rows.clear();
    const words = this.filter.value.toLowerCase().split(/\s+/);
    let room = MOST_ROWS;
    const sections = groupsOf(run, this.filter.value.includes("#")).flatMap(({ title, lanes }) => {
      const matching = lanes.filter(({ name, remark }) => {
        const text = `${title}.${name} ${remark}`.toLowerCase();
        return words.every((word) => text.includes(word));
      });
      const rows = matching.slice(0, Math.max(0, room)).map((lane) => this.row(lane, run.stops.length));
      room -= matching.length;
      const section = make("details", "", make("summary", "", title), ...rows);
      section.open = true;
      return rows.length ? [section] : [];
    });
    const rest =
      room < 0 ? `and ${grouped(-room)} more rows; the filter finds them` : sections.length ? "" : "Nothing matches.";
    byId("lives").replaceChildren(...sections, make("div", "more", rest));
  }

  /**
   * @param {import("./timeline-groups.js").Lane} lane
   * @param {number} length the number of stops
   */
  row({ name, remark, instances }, length) {
    /** @param {number} time */
    const chooseNearest = (time) => {
      /** @param {Subject} each */
      const distance = ({ born, died }) => Math.max(0, born - time, time + 1 - died);
      this.choose(instances.reduce((best, each) => (distance(each) <= distance(best) ? each : best)));
    };
    const count = instances.length > 1 ? `×${grouped(instances.length)} ` : "";
    const label = button(
      "label",
      () => chooseNearest(this.time),
      make("code", "", name),
      make("span", "where", count + remark),
    );
    const lives = instances.map((each) => [each.born, ("left" in each && each.left) || each.died, each.died]);
    const track = make(
      "div",
      "category" in instances[0] ? "track" : "track object",
      ...bars(
        lives.map(([, left, died]) => [left, died]),
        length,
        "extended",
      ),
      ...bars(lives, length, ""),
    );
    track.addEventListener("click", ({ clientX }) => {
      chooseNearest(Math.floor(((clientX - track.getBoundingClientRect().left) / track.clientWidth) * length));
    });
    const row = make("div", "life", label, track);
    this.rows.set(row, instances);
    return row;
  }
}

/**
 * @param {number[][]} ranges
 * @param {number} length
 * @param {string} style
 */
function bars(ranges, length, style) {
  /** @type {number[][]} */
  const merged = [];
  for (const [start, end] of ranges.filter(([start, end]) => start < end).sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start < last[1] + length * FINEST - 1) last[1] = Math.max(last[1], Math.min(end, length));
    else merged.push([start, Math.min(end, length)]);
  }
  return merged.map(([start, end]) => {
    const bar = make("span", `bar ${style}`, style && (end - start) / length > 0.15 && make("i", "", "lives on"));
    bar.style.left = `${(100 * start) / length}%`;
    bar.style.width = `${(100 * (end - start)) / length}%`;
    return bar;
  });
}
