// Picking a line of the source, to run to it in either direction or to set a breakpoint on it.

import { byId, enable, onPress, reveal } from "../dom.js";
import { lineKey, nextVisit } from "../model/places.js";

export class LineTools {
  /** @type {Position | undefined} */
  picked;

  /**
   * @param {import("./source.js").SourcePane} source
   * @param {import("./player.js").Player} player
   */
  constructor(source, player) {
    this.source = source;
    this.player = player;
    byId("source").addEventListener("click", ({ target }) => {
      const element = /** @type {HTMLElement} */ (target);
      const index = source.shown?.lines.indexOf(/** @type {HTMLElement} */ (element.closest(".line"))) ?? -1;
      if (index < 0 || !player.run) return;
      this.pick({ file: source.shown?.file, line: index + 1 });
      if (element.matches(".marker, .line-number")) this.toggleBreakpoint();
    });
    byId("source").addEventListener("dblclick", ({ target }) => {
      if (/** @type {HTMLElement} */ (target).closest("code")) this.runTo(this.visit(1) === undefined ? -1 : 1);
    });
    byId("source").addEventListener("keydown", (event) => this.type(event));
    onPress("run-back", () => this.runTo(-1));
    onPress("run-on", () => this.runTo(1));
    onPress("breakpoint", () => this.toggleBreakpoint());
    onPress("unpick", () => this.pick(undefined));
  }

  /** Puts the breakpoints on a source that has just been loaded. */
  restore() {
    this.pick(undefined);
    for (const { file, lines } of this.source.listings) {
      lines.forEach((element, i) => {
        element.toggleAttribute("data-breakpoint", this.player.breakpoints.has(lineKey({ file, line: i + 1 })));
      });
    }
  }

  /** @param {KeyboardEvent} event */
  type(event) {
    const { shown } = this.source;
    if (!shown || !this.player.run) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const from = this.picked?.line ?? shown.lines.findIndex((line) => line.ariaCurrent) + 1;
      const line = Math.max(1, Math.min(shown.lines.length, from + (event.key === "ArrowUp" ? -1 : 1)));
      this.pick({ file: shown.file, line });
      reveal(byId("source"), shown.lines[line - 1]);
    } else if (event.key === "Enter") this.runTo(event.shiftKey ? -1 : 1);
    else if (event.key === "b") this.toggleBreakpoint();
    else if (event.key === "Escape" && this.picked) this.pick(undefined);
    else return;
    event.preventDefault();
  }

  /** @param {Position | undefined} place */
  pick(place) {
    this.source.line(this.picked)?.removeAttribute("data-picked");
    this.source.line(place)?.setAttribute("data-picked", "");
    this.picked = place;
    this.refresh();
  }

  /** @param {number} direction */
  visit(direction) {
    const { run, time } = this.player;
    return run && this.picked && nextVisit(run, time, direction, new Set([lineKey(this.picked)]));
  }

  /** @param {number} direction */
  runTo(direction) {
    const time = this.visit(direction);
    if (time !== undefined) this.player.go(time);
  }

  toggleBreakpoint() {
    const { breakpoints } = this.player;
    const key = lineKey(this.picked);
    if (!this.picked) return;
    if (!breakpoints.delete(key)) breakpoints.add(key);
    this.source.line(this.picked)?.toggleAttribute("data-breakpoint", breakpoints.has(key));
    this.refresh();
  }

  refresh() {
    const { breakpoints } = this.player;
    byId("breaks").hidden = breakpoints.size === 0;
    byId("line-tools").hidden = !this.picked;
    if (!this.picked) return;
    byId("picked").textContent = `Line ${this.picked.line}`;
    enable("run-back", this.visit(-1) !== undefined);
    enable("run-on", this.visit(1) !== undefined);
    byId("breakpoint").ariaPressed = `${breakpoints.has(lineKey(this.picked))}`;
  }
}
