// Follows the files of the command line, and saves them when asked.

import { downloadSource } from "./downloads.js";
import { clearNotice, showNotice } from "./notices.js";
import { ask, sentenceOf, ServerError } from "./server.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */

const POLL_INTERVAL = 500;
const CONFLICT = 409;
const GONE = `varsharp play has ended, but your work is kept. Start it again, and open the new address. Edits from now on are found only with --port ${location.port}.`;

export class Files {
  #sheets;
  #onChange;
  #onRevert;
  /** One request at a time, or a look from before a save could be taken for a change after it. */
  #queue = Promise.resolve();

  /**
   * @param {Sheet[]} sheets
   * @param {() => void} onChange
   * @param {(sheet: Sheet) => void} onRevert
   */
  constructor(sheets, onChange, onRevert) {
    this.#onRevert = onRevert;
    this.#sheets = sheets;
    this.#onChange = onChange;
    this.#poll();
  }

  /** @param {Sheet} sheet */
  save(sheet) {
    return this.#inTurn(async () => {
      const topic = `save ${sheet.key}`;
      clearNotice(topic);
      if (!sheet.isEdited) return;
      try {
        sheet.saved(await ask("save", Object.entries({ key: sheet.key, text: sheet.text, version: sheet.base })));
      } catch (failure) {
        const isConflict = failure instanceof ServerError && failure.status === CONFLICT;
        const reason = isConflict ? "That would overwrite a change made elsewhere." : sentenceOf(failure);
        showNotice(topic, `${sheet.name} was not saved. ${reason}`, { OK: () => clearNotice(topic) });
      }
      await this.#look();
    });
  }

  /** @param {Sheet} sheet */
  revert(sheet) {
    sheet.revert();
    this.#onRevert(sheet);
    clearNotice(`save ${sheet.key}`);
    this.#report();
  }

  async #poll() {
    await this.#inTurn(() => this.#look());
    setTimeout(() => this.#poll(), POLL_INTERVAL);
  }

  /** @param {() => Promise<void>} work */
  #inTurn(work) {
    return (this.#queue = this.#queue.then(work));
  }

  async #look() {
    try {
      /** @type {{files: (FileState & {key: string})[]}} */
      const { files } = await ask(
        "changes",
        this.#sheets.map((sheet) => ["version", sheet.stored.version]),
      );
      for (const state of files) this.#sheets.find((sheet) => sheet.key === state.key)?.notice(state);
      clearNotice("server");
    } catch (failure) {
      showNotice("server", failure instanceof ServerError && failure.isGone ? GONE : sentenceOf(failure));
    }
    this.#report();
  }

  #report() {
    for (const sheet of this.#sheets) {
      const download = { "Download mine": () => downloadSource(sheet) };
      if (sheet.stored.problem) {
        showNotice(sheet.key, sentenceOf(sheet.stored.problem), download);
      } else if (sheet.isInConflict) {
        const text = `${sheet.name} was changed elsewhere while you had unsaved changes here. If you load it, Ctrl+Z brings yours back.`;
        showNotice(sheet.key, text, { "Load the file": () => this.revert(sheet), ...download });
      } else {
        clearNotice(sheet.key);
      }
    }
    this.#onChange();
  }
}
