// The editor, with a tab for each file of the program.

import { button, byId, enable, make } from "../viewer/dom.js";
import { shortName } from "./downloads.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

const INDENT = 4;

/**
 * Indents the rest of a line that wraps, so that it is not taken for another statement.
 * @param {HTMLElement} element
 * @param {string} text
 */
function hang(element, text) {
  const columns = CodeMirror.countColumn(text, null, INDENT) + INDENT;
  element.style.textIndent = `-${columns}ch`;
  element.style.paddingLeft = `calc(${columns}ch + 4px)`;
}

export class Editor {
  /** @type {Sheet[]} */
  sheets = [];
  #tabsShown = "";
  #mirror = CodeMirror(byId("editor"), {
    lineNumbers: true,
    lineWrapping: true,
    gutters: ["CodeMirror-linenumbers", "marks"],
    indentUnit: INDENT,
    matchBrackets: true,
    autoCloseBrackets: true,
    screenReaderLabel: "C# source. Escape leaves the editor.",
    extraKeys: {
      Tab: (mirror) => mirror.execCommand(mirror.somethingSelected() ? "indentMore" : "insertSoftTab"),
      "Shift-Tab": "indentLess",
      "Ctrl-/": "toggleComment",
      "Cmd-/": "toggleComment",
      Esc: () => (byId("problems").querySelector("button") ?? byId("viewer")).focus(),
    },
  });

  /** @param {(sheet: Sheet, line: number, direction: number) => void} runTo */
  constructor(runTo) {
    this.#mirror.getGutterElement().title = "Click a line’s number to run to it, or with Shift to run back";
    this.#mirror.on("gutterClick", (_, line, __, event) =>
      runTo(this.sheet, line + 1, /** @type {MouseEvent} */ (event).shiftKey ? -1 : 1),
    );
    this.#mirror.on("renderLine", (_, { text }, element) => hang(element, text));
    new ResizeObserver(() => this.#mirror.refresh()).observe(byId("editor"));
  }

  get sheet() {
    return this.sheets.find((sheet) => sheet.doc === this.#mirror.getDoc()) ?? this.sheets[0];
  }

  /** @param {string | undefined} name events name no file if there is only one */
  sheetNamed(name) {
    return this.sheets.find((sheet) => sheet.name === name) ?? this.sheets[0];
  }

  /** @param {Sheet[]} sheets */
  open(sheets) {
    this.sheets = sheets;
    this.#show(sheets[0]);
  }

  /** @param {(index: number) => void} listener */
  onCursor(listener) {
    this.#mirror.on("cursorActivity", () => listener(this.#mirror.indexFromPos(this.#mirror.getCursor())));
  }

  /**
   * Makes many changes to marks with one redraw.
   * @param {() => void} changes
   */
  batch(changes) {
    this.#mirror.operation(changes);
  }

  /**
   * @param {Sheet} sheet
   * @param {number} line from 1
   */
  reveal(sheet, line) {
    this.#show(sheet);
    this.#mirror.scrollIntoView({ line: Math.min(line, sheet.doc.lineCount()) - 1, ch: 0 }, 40);
  }

  /** @param {Sheet} sheet */
  focus(sheet) {
    this.#show(sheet);
    this.#mirror.focus();
  }

  /** @param {Excerpt} span */
  goTo({ file, line, start }) {
    const sheet = this.sheetNamed(file);
    this.reveal(sheet, line);
    sheet.doc.setCursor(sheet.doc.posFromIndex(start));
    this.#mirror.focus();
  }

  /** Shows which files are edited, and what can be done with this one. */
  refresh() {
    const current = this.sheet;
    const edited = this.sheets.map((sheet) => sheet.isEdited);
    const state = JSON.stringify([current.key, edited]);
    if (state === this.#tabsShown) return;
    this.#tabsShown = state;
    const tabs = this.sheets.map((sheet, i) => {
      const tab = button("tab", () => this.#show(sheet), shortName(sheet.name), edited[i] && make("i", "", " ●"));
      tab.title = edited[i] ? `${sheet.name}, edited` : sheet.name;
      tab.ariaPressed = `${sheet === current}`;
      return tab;
    });
    byId("tabs").replaceChildren(...tabs);
    byId("save").hidden = !current.isFile;
    enable("save", current.isEdited);
    enable("revert", current.isEdited);
    document.title = `${edited.includes(true) ? "● " : ""}${shortName(current.name)} – varsharp play`;
  }

  /** @param {Sheet} sheet */
  #show(sheet) {
    if (sheet.doc !== this.#mirror.getDoc()) this.#mirror.swapDoc(sheet.doc);
    this.refresh();
  }
}
