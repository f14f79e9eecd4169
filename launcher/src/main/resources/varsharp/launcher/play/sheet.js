// One text that can be edited: a sample, or a file from the command line.

import { findDraft, keepDraft } from "./drafts.js";

export class Sheet {
  /** @type {FileState} What is on disk, as far as is known; for a sample, its original. */
  #stored;
  /** The version that the text was edited from. */
  #base;
  /** Without one, there is none to remove: it would be another tab's. */
  #hasDraft;

  /** @param {SheetFacts} facts */
  constructor(facts) {
    const { key, name, text, version = "", problem = null } = facts;
    const draft = findDraft(facts);
    this.key = key;
    this.name = name;
    this.isFile = "version" in facts;
    this.editedAt = draft?.time ?? 0;
    this.doc = /** @type {MarkableDoc} */ (new CodeMirror.Doc(draft?.text ?? text, "text/x-csharp"));
    this.#stored = { version, text, problem };
    this.#base = this.isEdited ? (draft?.version ?? version) : version;
    this.#hasDraft = draft?.text !== undefined;
    CodeMirror.on(this.doc, "change", () => this.#keep());
  }

  get text() {
    return this.doc.getValue();
  }

  get isEdited() {
    return this.text !== this.#stored.text;
  }

  get stored() {
    return this.#stored;
  }

  get base() {
    return this.#base;
  }

  /** Whether both this and another editor have changed the file. */
  get isInConflict() {
    return !this.#stored.problem && this.#base !== this.#stored.version;
  }

  /**
   * Follows the file, unless that would lose an edit.
   * @param {FileState} state
   */
  notice(state) {
    const wasEdited = this.isEdited;
    this.#stored = state.problem ? { ...state, text: this.#stored.text } : state;
    if (!state.problem && (!wasEdited || !this.isEdited)) this.revert();
  }

  /** @param {FileState} state */
  saved(state) {
    this.#stored = state;
    this.#base = state.version;
    this.#keep();
  }

  /** Replaces only what differs, in one step that can be undone, so the cursor and the place in the run stay. */
  revert() {
    const [old, fresh] = [this.text, this.#stored.text];
    const shorter = Math.min(old.length, fresh.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === fresh[head]) head++;
    while (head + tail < shorter && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
    this.#base = this.#stored.version;
    if (old === fresh) return this.#keep();
    const [from, to] = [head, old.length - tail].map((index) => this.doc.posFromIndex(index));
    this.doc.replaceRange(fresh.slice(head, fresh.length - tail), from, to, "revert");
  }

  #keep() {
    const time = (this.editedAt = Date.now());
    if (!this.isEdited && !this.#stored.problem) this.#base = this.#stored.version;
    if (this.isEdited) keepDraft(this.key, { time, text: this.text, version: this.#base });
    else if (this.#hasDraft) keepDraft(this.key, { time });
    this.#hasDraft = this.isEdited;
  }
}
