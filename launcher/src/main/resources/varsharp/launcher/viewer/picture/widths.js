// How wide names and values are drawn.

import { shortText } from "./entries.js";
import { charactersWide, DOT, PADDING, textWidth } from "./metrics.js";

export const NARROWEST_CELL = 30;
const WIDEST_NAME = charactersWide(20);
const WIDEST_VALUE = charactersWide(22);
const VALUES_MEASURED = 2000;

/**
 * @param {Value} value
 * @param {Run} run
 */
export function cellWidthOf(value, run) {
  const text = Math.min(WIDEST_VALUE, textWidth(shortText(value, run)));
  return Math.max(NARROWEST_CELL, text + 8 + (value.refs ? DOT : 0));
}

/**
 * What a box needs for a name and its cell.
 * @param {string} name
 * @param {number} cellWidth
 */
export function rowWidthOf(name, cellWidth) {
  return Math.min(WIDEST_NAME, textWidth(name)) + cellWidth + 2 * PADDING + 3;
}

/**
 * Some of many things, evenly spread and with the last, which is often the widest.
 * @template T
 * @param {T[]} all
 */
export function sample(all) {
  const stride = Math.ceil(all.length / VALUES_MEASURED);
  return stride <= 1 ? all : all.filter((_, i) => i % stride === 0 || i === all.length - 1);
}

/**
 * @param {Variable} variable
 * @returns {Variable[]}
 */
export function withFields(variable) {
  return [variable, ...variable.fields.flatMap(withFields)];
}
