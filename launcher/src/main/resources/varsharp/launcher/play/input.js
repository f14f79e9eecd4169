// The program's standard input. What was typed is given again to each run, so an edit does not ask for it twice.

import { byId, make, onPress } from "../viewer/dom.js";
import { ofThisTab } from "./storage.js";

/** @typedef {{lines: string[], ended: boolean}} Typed */

const LINES_SHOWN = 6;

export class Input {
  #field = /** @type {HTMLInputElement} */ (byId("line"));
  /** @type {Typed} */
  #typed = { lines: [], ended: false };
  #key = "";
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
    byId("input").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#add([this.#field.value]);
    });
    this.#field.addEventListener("paste", (event) => {
      const pasted = event.clipboardData?.getData("text") ?? "";
      if (!pasted.includes("\n")) return;
      event.preventDefault();
      this.#add((this.#field.value + pasted).replace(/\r?\n$/, "").split(/\r?\n/));
    });
    onPress("end-input", () => this.#change({ ...this.#typed, ended: true }));
    onPress("clear-input", () => this.#change({ lines: [], ended: false }));
  }

  /** @param {string} key of the program */
  open(key) {
    this.#key = `input ${key}`;
    this.#typed = ofThisTab.get(this.#key) ?? { lines: [], ended: false };
    this.show(false);
  }

  /** @returns {Fields} */
  get fields() {
    const { lines, ended } = this.#typed;
    return Object.entries({ input: lines.map((line) => `${line}\n`).join(""), inputEnded: `${ended}` });
  }

  /** @param {boolean} isWanted whether the program is waiting for more */
  show(isWanted) {
    const { lines, ended } = this.#typed;
    const hasAny = lines.length > 0 || ended;
    byId("input").hidden = !isWanted && !hasAny;
    byId("input").classList.toggle("wanted", isWanted);
    byId("input-title").textContent = isWanted ? "Waiting for input" : "Input";
    const shown = lines.slice(-LINES_SHOWN).map((line) => make("kbd", "", line || "↵"));
    byId("typed").replaceChildren(lines.length > LINES_SHOWN ? "…" : "", ...shown, ended ? "(ended)" : "");
    this.#field.hidden = byId("end-input").hidden = !isWanted;
    byId("clear-input").hidden = !hasAny;
    // The keyboard is never taken from the editor or a control.
    const isFree = document.activeElement === document.body || byId("input").contains(document.activeElement);
    if (isWanted && isFree) this.#field.focus();
  }

  /** @param {string[]} lines */
  #add(lines) {
    this.#field.value = "";
    this.#change({ lines: [...this.#typed.lines, ...lines], ended: false });
  }

  /** @param {Typed} typed */
  #change(typed) {
    this.#typed = typed;
    ofThisTab.set(this.#key, typed);
    this.#onChange();
  }
}
