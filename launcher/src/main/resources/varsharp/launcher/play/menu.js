// The menu of programs: the given files, a new program, and the course.

import { byId, make, onPress } from "../viewer/dom.js";
import { shortName } from "./downloads.js";
import { clearNotice, showNotice } from "./notices.js";
import { Sheet } from "./sheet.js";
import { ofThisTab } from "./storage.js";

/**
 * @param {WorkspaceFacts} facts
 * @returns {Playable[]}
 */
export function programsOf({ files, blank, lessons }) {
  /** @type {(title: string, facts: SheetFacts[]) => Playable} */
  const own = (title, facts) => ({
    key: facts[0].key,
    chapter: "Yours",
    title,
    hint: "",
    sheets: facts.map((each) => new Sheet(each)),
  });
  const others = files.length > 1 ? ` and ${files.length - 1} more` : "";
  return [
    ...(files.length ? [own(shortName(files[0].name) + others, files)] : []),
    own("A new program", [blank]),
    ...lessons.map((lesson) => ({ ...lesson, sheets: [new Sheet(lesson)] })),
  ];
}

/** @param {Playable} program */
function isEdited({ sheets }) {
  return sheets.some((sheet) => sheet.isEdited);
}

export class Menu {
  #select = /** @type {HTMLSelectElement} */ (byId("programs"));
  /** A later server has another address, and starts afresh. */
  #memory = `program ${location.pathname}`;
  #programs;
  #onOpen;

  /**
   * @param {Playable[]} programs
   * @param {(program: Playable) => void} onOpen
   */
  constructor(programs, onOpen) {
    this.#programs = programs;
    this.#onOpen = onOpen;
    for (const label of new Set(programs.map(({ chapter }) => chapter))) {
      const options = programs.filter(({ chapter }) => chapter === label).map(({ key }) => new Option("", key));
      this.#select.append(Object.assign(make("optgroup", "", ...options), { label }));
    }
    this.#select.addEventListener("change", () => this.#open(this.#select.value));
    onPress("next", () => this.#open(programs[(this.#select.selectedIndex + 1) % programs.length].key));
    this.refresh();
  }

  /** @param {string} first the key of the program to open, unless the page has been reloaded */
  start(first) {
    /** @type {string | undefined} */
    const remembered = ofThisTab.get(this.#memory);
    this.#open(remembered ?? first);
    if (!remembered && !this.#programs[0].sheets[0].isFile) this.#offerLastWork();
  }

  /** Marks the programs that have been edited. */
  refresh() {
    this.#programs.forEach((program, i) => {
      const label = isEdited(program) ? `${program.title} ●` : program.title;
      if (this.#select.options[i].text !== label) this.#select.options[i].text = label;
    });
  }

  #offerLastWork() {
    const [last] = this.#programs.filter(isEdited).sort((a, b) => b.sheets[0].editedAt - a.sheets[0].editedAt);
    if (!last || last.key === this.#select.value) return;
    showNotice("last work", `Your last work is kept in “${last.title}”.`, {
      "Open it": () => this.#open(last.key),
      "Not now": () => clearNotice("last work"),
    });
  }

  /** @param {string} key */
  #open(key) {
    const program = this.#programs.find((each) => each.key === key) ?? this.#programs[0];
    this.#select.value = program.key;
    ofThisTab.set(this.#memory, program.key);
    clearNotice("last work");
    byId("hint").replaceChildren(make("b", "", "Try: "), program.hint);
    byId("hint").hidden = byId("next").hidden = !program.hint;
    this.#onOpen(program);
  }
}
