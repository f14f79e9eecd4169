// The picture's text is all monospaced and of one size, so its width is known without asking the browser.

export const ROW = 20;
export const PADDING = 6;
/** The room that the start of an arrow takes in a cell. */
export const DOT = 12;
/** Of the widest common monospaced font, at 14 px. */
const CHARACTER = 8.45;
const NARROW = /^[ -\u052f…→]*$/;

/** @param {string} text */
export function textWidth(text) {
  if (NARROW.test(text)) return text.length * CHARACTER;
  return [...text].reduce((sum, character) => sum + (NARROW.test(character) ? 1 : 2), 0) * CHARACTER;
}

/** @param {number} count */
export function charactersWide(count) {
  return count * CHARACTER;
}

/**
 * Cuts a text to a width. An object's number is kept, since it is what tells two long names apart.
 * @param {string} text
 * @param {number} width
 */
export function fitted(text, width) {
  if (textWidth(text) <= width + 0.5) return text;
  const tail = `…${/#\d+$|"$/.exec(text)?.[0] ?? ""}`;
  const kept = [...text].slice(0, Math.ceil(width / CHARACTER));
  while (kept.length && textWidth(kept.join("") + tail) > width + 0.5) kept.pop();
  return kept.join("") + tail;
}
