// The viewer in its frame, and the place in the run, which the editor shows and an edit keeps.

import { byId } from "../viewer/dom.js";
import { Marks } from "./marks.js";
import { ofThisTab } from "./storage.js";

/** @typedef {import("../viewer/model/places.js").Bookmark} Bookmark */
/** @typedef {import("./sheet.js").Sheet} Sheet */

const START = { step: 0, part: 0 };
const END = { ...START, atEnd: true };
const LAST = { ...START, atLast: true };

/** @returns {Promise<ViewerApi>} */
export function findViewer() {
  const frame = /** @type {HTMLIFrameElement} */ (byId("viewer"));
  return new Promise((found) => {
    const look = () => {
      const viewer = /** @type {{viewer?: ViewerApi} | null} */ (frame.contentWindow)?.viewer;
      if (viewer?.load) found(viewer);
    };
    frame.addEventListener("load", look);
    look();
  });
}

export class Stage {
  #viewer;
  #editor;
  #current = new Marks();
  /** @type {Bookmark} Where the user last went. A run that has no such place does not change it, as the next may. */
  #wanted = START;
  /** @type {CodeMirror.TextMarker<CodeMirror.Position> | undefined} Follows that place's line through edits. */
  #anchor;
  /** @type {string[]} The texts that the run in view is of. */
  #texts = [];
  #key = "";
  #isLoading = false;

  /**
   * @param {ViewerApi} viewer
   * @param {import("./editor.js").Editor} editor
   */
  constructor(viewer, editor) {
    this.#viewer = viewer;
    this.#editor = editor;
    viewer.configure({ source: false });
    viewer.addEventListener("move", () => this.#moved());
  }

  /** @param {Playable} program whose runs are to come. A lesson is read from its start; of one's own, the result matters. */
  open({ key, hint }) {
    this.#key = key;
    this.#texts = [];
    this.#current.clear();
    this.#want(ofThisTab.get(`place ${key}`) ?? (hint ? START : LAST));
    byId("stage").classList.add("empty");
  }

  /**
   * @param {string} data a run of the text that is in the editor
   * @param {boolean} isWaiting for input, whose prompt is at the end
   */
  load(data, isWaiting) {
    const line = this.#anchor?.find()?.line;
    if (line !== undefined) this.#wanted = { ...this.#wanted, line: line + 1 };
    this.#want(isWaiting && this.#wanted.step <= 1 ? LAST : this.#wanted);
    this.#texts = this.#editor.sheets.map((sheet) => sheet.text);
    byId("stage").classList.remove("empty");
    this.#isLoading = true;
    try {
      this.#viewer.load(data, this.#wanted);
    } finally {
      this.#isLoading = false;
    }
  }

  /** Goes to the end, and stays at the end of the runs that follow. */
  goToEnd() {
    if (this.#isCurrent) this.#viewer.position = LAST;
    this.#want(LAST);
  }

  /**
   * Goes to the next time that a line runs, or the one before, and starts over at either end.
   * @param {Sheet} sheet
   * @param {number} line
   * @param {number} direction
   */
  runTo(sheet, line, direction) {
    const place = { line, file: this.#editor.sheets.length > 1 ? sheet.name : undefined };
    const before = this.#viewer.position;
    if (!this.#isCurrent || this.#viewer.runTo(place, direction)) return;
    this.#viewer.position = direction > 0 ? START : END;
    const first = this.#viewer.place;
    const isThere = first?.kind === "step" && first.line === line && first.file === place.file;
    if (!isThere && !this.#viewer.runTo(place, direction)) this.#viewer.position = before;
  }

  /**
   * Goes to the last of some steps of a witness, and hands the keys to the viewer.
   * @param {WitnessRow[]} rows
   */
  follow(rows) {
    this.#viewer.follow(rows);
    byId("viewer").focus();
  }

  get #isCurrent() {
    return this.#editor.sheets.every((sheet, i) => sheet.text === this.#texts[i]);
  }

  #moved() {
    const { place, position } = this.#viewer;
    this.#current.clear();
    if (!place || !position || !this.#isCurrent) return;
    if (!this.#isLoading) this.#want(position);
    const { file, line } = place;
    if (!line) return;
    const sheet = this.#editor.sheetNamed(file);
    const hasFailed = place.failure && place.kind !== "step";
    this.#current.line(sheet.doc, line, "background", hasFailed ? "failed-line" : "current-line");
    // A run that follows an edit must not scroll the text away from whoever is typing.
    if (!this.#isLoading) this.#editor.reveal(sheet, line);
  }

  /** @param {Bookmark} position */
  #want(position) {
    const { doc } = this.#editor.sheetNamed(position.file);
    const line = (position.line ?? 0) - 1;
    this.#wanted = position;
    this.#anchor?.clear();
    // After the indentation and one character, so that a line break typed before the statement moves it down.
    this.#anchor = line < 0 ? undefined : doc.setBookmark({ line, ch: (doc.getLine(line) ?? "").search(/\S/) + 1 });
    ofThisTab.set(`place ${this.#key}`, position);
  }
}
