// The controls that stand for the program's arguments and the flags of the command line.

import { byId } from "../viewer/dom.js";
import { ofThisTab } from "./storage.js";

const NEWEST_VERSION = 14;
const CHOICES = ["langversion", "closures", "wordSize", "memory"];

/** @param {string} id */
function control(id) {
  return /** @type {HTMLInputElement | HTMLSelectElement} */ (byId(id));
}

/**
 * Spaces separate words, except between quotes. A backslash before a quote or a backslash takes it as it is.
 * @param {string} line
 */
function split(line) {
  const words = line.match(/(?:\\["\\]|"(?:\\["\\]|[^"])*"?|[^\s"])+/g) ?? [];
  return words.map((word) => word.replace(/\\(["\\])|"/g, "$1"));
}

/** @param {string} word */
function quoted(word) {
  return /^[^\s"\\]+$/.test(word) ? word : `"${word.replace(/["\\]/g, "\\$&")}"`;
}

export class Settings {
  /** @type {Record<string, string>} */
  #usual;
  #key = "";

  /**
   * @param {WorkspaceFacts} facts
   * @param {() => void} onChange
   */
  constructor(facts, onChange) {
    this.#usual = { ...facts.settings, arguments: facts.arguments.map(quoted).join(" ") };
    for (let version = NEWEST_VERSION; version > 0; version--)
      byId("langversion").append(new Option(`${version}`, `${version}`));
    const changed = () => {
      const values = Object.fromEntries(Object.keys(this.#usual).map((id) => [id, control(id).value]));
      ofThisTab.set(this.#key, values);
      this.#show(values);
      onChange();
    };
    byId("arguments").addEventListener("input", changed);
    for (const id of CHOICES) byId(id).addEventListener("change", changed);
  }

  /** @param {string} key of the program. Each has its own, so that one lesson's experiment does not spoil the next. */
  open(key) {
    this.#key = `settings ${location.pathname} ${key}`;
    this.#show(ofThisTab.get(this.#key) ?? this.#usual);
  }

  /** @returns {Fields} */
  get fields() {
    /** @type {Fields} */
    const words = split(control("arguments").value).map((word) => ["argument", word]);
    return words.concat(CHOICES.map((id) => [id, control(id).value]));
  }

  /** @param {Record<string, string>} values */
  #show(values) {
    for (const [id, value] of Object.entries(values)) {
      if (control(id).value !== value) control(id).value = value;
      control(id).classList.toggle("changed", value !== this.#usual[id]);
    }
  }
}
