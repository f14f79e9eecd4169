// Keeps unsaved work. Each edit goes at once to the browser's storage, and stays there until the server has it on disk.

import { ask } from "./server.js";
import { lasting } from "./storage.js";

const SEND_DELAY = 300;

/** @type {Map<string, Draft>} */
const unsent = new Map();
/** @type {Set<string>} Of those, the ones that the browser would not store either. */
const unkept = new Set();
let timer = 0;
let sending = Promise.resolve();

/**
 * The later of the server's draft and the browser's.
 * @param {SheetFacts} facts
 * @returns {Draft | undefined}
 */
export function findDraft({ key, draft }) {
  /** @type {Draft | undefined} */
  const local = lasting.get(`draft ${key}`);
  const stored = parse(draft);
  if (!local || (stored && stored.time > local.time)) {
    lasting.set(`draft ${key}`, undefined);
    return stored;
  }
  keepDraft(key, local);
  return local;
}

/**
 * @param {string} text
 * @returns {Draft | undefined}
 */
function parse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @param {Draft} draft
 */
export function keepDraft(key, draft) {
  unsent.set(key, draft);
  if (lasting.set(`draft ${key}`, draft)) unkept.delete(key);
  else unkept.add(key);
  timer ||= setTimeout(() => (sending = sending.then(send)), SEND_DELAY);
}

async function send() {
  timer = 0;
  for (const [key, draft] of [...unsent]) {
    const text = draft.text === undefined ? "" : JSON.stringify(draft);
    const isStored = await ask("draft", Object.entries({ key, draft: text })).catch(() => false);
    if (!isStored || unsent.get(key) !== draft) continue;
    unsent.delete(key);
    unkept.delete(key);
    lasting.set(`draft ${key}`, undefined);
  }
}

addEventListener("beforeunload", (event) => unkept.size > 0 && event.preventDefault());
