// Joins the panes. A page that holds the viewer in a frame drives it through `window.viewer`; see docs/viewer.md.

import { byId, onPress } from "./dom.js";
import { eventsOf, headingOf } from "./load.js";
import { pathsTo, spotlightOn } from "./model/holding.js";
import { bookmarkOf, endOfRoute, haltOf, lineKey, nextVisit, timeOf } from "./model/places.js";
import { buildRun } from "./model/run.js";
import { isAlive } from "./model/series.js";
import { setDark } from "./panes/frame.js";
import { Inspector, nearestAlive } from "./panes/inspector.js";
import { LineTools } from "./panes/line-tools.js";
import { showNotes, showOutput } from "./panes/output.js";
import { Player } from "./panes/player.js";
import { showProblems } from "./panes/problems.js";
import { showProgress } from "./panes/progress.js";
import { SourcePane } from "./panes/source.js";
import { showStory } from "./panes/story.js";
import { Timeline } from "./panes/timeline.js";
import { PicturePane } from "./picture/picture-pane.js";
import { Scenes } from "./picture/scenes.js";

/** @typedef {import("./model/places.js").Bookmark} Bookmark */

/** After each move it dispatches a `move` event, whose `detail` is `place`. */
export class Viewer extends EventTarget {
  #data = "";
  #showsStrings = false;
  /** @type {Scenes | undefined} */
  #scenes;
  /** @type {Subject | undefined} */
  #chosen;
  #source = new SourcePane();
  #player = new Player(new Set(), () => this.#showStop());
  #lineTools = new LineTools(this.#source, this.#player);
  #timeline = new Timeline((subject) => this.#choose(subject));
  #inspector = new Inspector(
    (time) => this.#goWithChosen(time),
    () => this.#choose(undefined),
  );
  #picture = new PicturePane({
    choose: (subject) => this.#choose(subject === this.#chosen ? undefined : subject),
    toggleFold: (key) => {
      this.#scenes?.toggleFold(key);
      this.#showMemory();
    },
    slideName: () => `${byId("title").textContent.replace(/\.cs$/, "")}-step-${this.place?.step}.svg`,
  });

  constructor() {
    super();
    onPress("strings", () => this.#toggleStrings());
    new ResizeObserver(() => this.#picture.follow()).observe(byId("memory"));
  }

  /**
   * Shows a run, or a rejected program's errors, in place of what was shown.
   * @param {string} data lines of JSON
   * @param {Bookmark} [position] where to open it; by default at the start
   */
  load(data, position) {
    const { files, problems } = headingOf(data);
    this.#data = data;
    this.#chosen = undefined;
    document.body.className = problems.length ? "rejected" : "ran";
    this.#source.load(files);
    this.#picture.clear();
    this.#adopt(problems.length ? undefined : buildRun(eventsOf(data), this.#showsStrings));
    document.body.toggleAttribute("data-wide-source", this.#scenes?.isNarrow() ?? false);
    this.#lineTools.restore();
    if (problems.length) showProblems(problems, this.#source);
    else this.position = position ?? { step: 0, part: 0 };
  }

  /** The current stop, in terms that can be given to another run of an edited program. */
  get position() {
    const { run, time } = this.#player;
    return run && bookmarkOf(run, time);
  }

  /** @param {Bookmark | undefined} position */
  set position(position) {
    const { run } = this.#player;
    if (run && position) this.#player.go(timeOf(run, position));
  }

  /** The current stop's step and its place in the source. `failure` is there while an exception is on its way. */
  get place() {
    const { run, time } = this.#player;
    if (!run) return undefined;
    const { kind, step, part, thread, event, thrown } = run.stops[time];
    const { file, line, column, endLine, endColumn } = event ?? thrown ?? haltOf(run, run.stops[time]) ?? {};
    const failure = thrown && { file: thrown.file, line: thrown.line, type: thrown.type, message: thrown.message };
    return { kind, step, part, thread, file, line, column, endLine, endColumn, failure };
  }

  /**
   * Goes to the next time that a line is about to run, or with a direction of -1, the one before.
   * @param {Position} place
   * @param {number} direction
   * @returns {boolean} whether there is one
   */
  runTo(place, direction = 1) {
    const { run, time } = this.#player;
    const goal = run && nextVisit(run, time, direction, new Set([lineKey(place)]));
    if (goal !== undefined) this.#player.go(goal);
    return goal !== undefined;
  }

  /**
   * Goes from the start to each thread's line in turn, and shows the last.
   * @param {{thread: number, line: number}[]} route
   */
  follow(route) {
    const { run } = this.#player;
    if (run) this.#player.go(endOfRoute(run, route));
  }

  /** @param {{source?: boolean, dark?: boolean}} options without `source`, the page around shows the program */
  configure({ source, dark }) {
    if (source !== undefined) document.body.toggleAttribute("data-no-source", !source);
    if (dark !== undefined) setDark(dark);
  }

  /** @param {Run | undefined} run */
  #adopt(run) {
    this.#scenes = run && new Scenes(run);
    this.#player.load(run);
    this.#timeline.load(run);
    this.#inspector.hide();
    byId("notes").replaceChildren();
    if (run) showNotes(run, (time) => this.#player.go(time));
  }

  #toggleStrings() {
    const { run, time } = this.#player;
    if (!run) return;
    this.#showsStrings = !this.#showsStrings;
    byId("strings").ariaPressed = `${this.#showsStrings}`;
    this.#chosen = undefined;
    this.#adopt(buildRun(eventsOf(this.#data), this.#showsStrings));
    this.#player.go(time);
  }

  /** @param {Subject | undefined} subject */
  #choose(subject) {
    this.#chosen = subject;
    const { chosen, keys } = this.#showMemory();
    this.#picture.reveal([chosen, ...keys]);
    this.#source.revealCurrent();
  }

  /** @param {number} time */
  #goWithChosen(time) {
    this.#player.go(time);
    this.#picture.reveal([this.#chosen?.key ?? ""]);
  }

  #showStop() {
    const { run, time } = this.#player;
    if (!run) return;
    showStory(run, time);
    this.#lineTools.refresh();
    this.#showMemory();
    showProgress(run, time, this.#source);
    showOutput(run, time);
    this.#picture.follow();
    this.dispatchEvent(new CustomEvent("move", { detail: this.place }));
  }

  #showMemory() {
    const { run, time } = this.#player;
    const chosen = this.#chosen;
    const paths = run && chosen ? pathsTo(run, chosen, nearestAlive(chosen, time)) : [];
    const spotlight = spotlightOn(chosen, chosen && isAlive(chosen, time) ? paths : [], time);
    if (run && chosen) this.#inspector.show(run, time, chosen, paths);
    else this.#inspector.hide();
    this.#timeline.show(time, chosen);
    if (this.#scenes) this.#picture.show(this.#scenes.at(time, chosen), spotlight);
    return spotlight;
  }
}
