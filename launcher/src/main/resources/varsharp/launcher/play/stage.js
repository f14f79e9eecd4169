// The viewer in its frame, and the place in the run, which the editor shows and an edit keeps.

import { byId } from "../viewer/dom.js";
import { Marks } from "./marks.js";
import { ofThisTab } from "./storage.js";

/** @typedef {import("../viewer/model/places.js").Bookmark} Bookmark */
/** @typedef {import("./sheet.js").Sheet} Sheet */

const START = { step: 0, part: 0 };
const END = { ...START, atEnd: true };

/** Each is drawn, so a search for one thread's visit must end somewhere. */
const MOST_VISITS = 100;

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

  /** @param {string} key of the program whose runs are to come */
  open(key) {
    this.#key = key;
    this.#texts = [];
    this.#current.clear();
    this.#want(ofThisTab.get(`place ${key}`) ?? START);
    byId("stage").classList.add("empty");
  }

  /** @param {string} data a run of the text that is in the editor */
  load(data) {
    const line = this.#anchor?.find()?.line;
    if (line !== undefined) this.#wanted = { ...this.#wanted, line: line + 1 };
    this.#want(this.#wanted);
    this.#texts = this.#editor.sheets.map((sheet) => sheet.text);
    byId("stage").classList.remove("empty");
    this.#isLoading = true;
    try {
      this.#viewer.load(data, this.#wanted);
    } finally {
      this.#isLoading = false;
    }
  }

  /** Whether the user has gone anywhere in the run. */
  get isPlaced() {
    return this.#wanted.step > 0;
  }

  goToEnd() {
    this.#viewer.position = END;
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
   * Goes to the last of some steps of a witness, by way of the others.
   * @param {WitnessRow[]} rows
   */
  follow(rows) {
    this.#viewer.position = START;
    /** @type {Map<number, number>} */
    const reached = new Map();
    for (const { thread, line } of rows) {
      // Several rows of one thread and line are parts of one statement.
      if (line && reached.get(thread) !== line) this.#seek(thread, line);
      reached.set(thread, line);
    }
    byId("viewer").focus();
  }

  /**
   * @param {number} thread
   * @param {number} line
   */
  #seek(thread, line) {
    const before = this.#viewer.position;
    const files = this.#editor.sheets.length > 1 ? this.#editor.sheets.map((sheet) => sheet.name) : [undefined];
    for (const file of files) {
      for (let visits = 0; visits < MOST_VISITS; visits++) {
        if (this.#viewer.place?.thread === thread && this.#viewer.place.line === line) return;
        if (!this.#viewer.runTo({ file, line })) break;
      }
      this.#viewer.position = before;
    }
  }

  get #isCurrent() {
    return this.#editor.sheets.every((sheet, i) => sheet.text === this.#texts[i]);
  }

  #moved() {
    const { place, position } = this.#viewer;
    this.#current.clear();
    if (!place || !position || !this.#isCurrent) return;
    if (!this.#isLoading) this.#want(position);
    const { file, line } = place.line ? place : (place.failure ?? place);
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
