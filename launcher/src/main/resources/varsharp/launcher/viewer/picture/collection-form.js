// The form of an array or a collection: a grid, a fan over a tree's children, a strip of plain values, or a table.

import { largest } from "../collections.js";
import { grouped } from "../dom.js";
import { snap } from "../layout/geometry.js";
import { contentAt, mostItemsOf } from "../model/state.js";
import { rowName } from "./entries.js";
import { DOT, PADDING, ROW, textWidth } from "./metrics.js";
import { cellWidthOf, NARROWEST_CELL, rowWidthOf, sample, withFields } from "./widths.js";

const UNFOLDED_ITEMS = 1000;
const FOLDED_ROWS = 12;
const FOLDED_COLUMNS = 12;
const UNFOLDED_COLUMNS = 48;
const STRIP_WIDTH = 340;
const WIDEST_STRIP_CELL = 120;
/** A strip of up to this many lines is never folded. */
const STRIP_LINES = 4;

/** @typedef {Omit<Form, "height"> & {lineHeight: number}} Lines */

/**
 * @param {Holder} holder
 * @param {{isFan: boolean, isUnfolded: boolean}} style
 * @param {Run} run
 * @returns {Form}
 */
export function collectionForm(holder, { isFan, isUnfolded }, run) {
  const shape = holder.rows?.shape ?? "sequence";
  const count = mostItemsOf(holder);
  const items = holder.rows ? sample(holder.rows.all) : elementValues(holder);
  const cellWidth = Math.max(
    NARROWEST_CELL,
    largest(items, (item) => cellWidthOf(item, run)),
  );
  const lengths = count > 0 ? holder.made.lengths : undefined;
  const isPlain = shape !== "map" && cellWidth <= WIDEST_STRIP_CELL && !holder.out.length;
  let lines;
  if (lengths) lines = grid(lengths, snap(cellWidth), isUnfolded);
  else if (isFan) lines = fan(items, count);
  else if (isPlain) lines = strip(count, cellWidth, shape !== "set", isUnfolded);
  else
    lines = table(
      items.map((item) => rowName(item, shape, count - 1)),
      cellWidth,
      isUnfolded,
    );
  const hasFooter = isUnfolded || count > lines.capacity || lines.columns < (lengths?.at(-1) ?? 0);
  const footerWidth = textWidth(hasFooter ? `… ${grouped(Math.max(count, 100))} more` : "empty") + 2 * PADDING + DOT;
  const body = Math.ceil(Math.min(count, lines.capacity) / lines.columns) * lines.lineHeight;
  const height = Math.max(ROW, body + (lengths ? ROW : 0) + (hasFooter ? ROW : 0));
  return { ...lines, width: Math.max(lines.width, footerWidth), height };
}

/**
 * @param {number[]} lengths
 * @param {number} cellWidth
 * @param {boolean} isUnfolded
 * @returns {Lines}
 */
function grid(lengths, cellWidth, isUnfolded) {
  const columns = Math.min(lengths[lengths.length - 1], isUnfolded ? UNFOLDED_COLUMNS : FOLDED_COLUMNS);
  const capacity = columns * (isUnfolded ? Math.floor(UNFOLDED_ITEMS / columns) : FOLDED_ROWS);
  const margin = snap(textWidth(`${lengths.slice(0, -1).map((length) => length - 1)}`) + 2 * PADDING - 2);
  return { kind: "grid", width: margin + columns * cellWidth, cellWidth, columns, margin, capacity, lineHeight: ROW };
}

/**
 * @param {Row[]} items
 * @param {number} count
 * @returns {Lines}
 */
function fan(items, count) {
  const names = ["null", ...items.map((item) => item.key?.value ?? "")];
  const cellWidth = snap(Math.min(WIDEST_STRIP_CELL, largest(names, textWidth) + 6));
  const columns = Math.max(1, count);
  return {
    kind: "fan",
    width: columns * cellWidth,
    cellWidth,
    columns,
    margin: 0,
    capacity: columns,
    lineHeight: 2 * ROW,
  };
}

/**
 * @param {number} count
 * @param {number} valueWidth
 * @param {boolean} isNumbered
 * @param {boolean} isUnfolded
 * @returns {Lines}
 */
function strip(count, valueWidth, isNumbered, isUnfolded) {
  const cellWidth = snap(Math.max(valueWidth, isNumbered ? textWidth(`${count - 1}`) + 4 : 0));
  const fitting = Math.floor(STRIP_WIDTH / cellWidth);
  const columns = Math.max(1, count > fitting ? Math.min(fitting, 10) : count);
  // Of a very long one, such as a buffer, a glimpse is enough.
  const lines = count > 100 ? Math.ceil(8 / columns) : STRIP_LINES;
  const capacity = isUnfolded ? UNFOLDED_ITEMS : columns * lines;
  const lineHeight = isNumbered ? 2 * ROW : ROW;
  return { kind: "strip", width: columns * cellWidth, cellWidth, columns, margin: 0, capacity, lineHeight };
}

/**
 * @param {string[]} names
 * @param {number} cellWidth
 * @param {boolean} isUnfolded
 * @returns {Lines}
 */
function table(names, cellWidth, isUnfolded) {
  const width = largest(names, (name) => rowWidthOf(name, cellWidth));
  const capacity = isUnfolded ? UNFOLDED_ITEMS : FOLDED_ROWS;
  return { kind: "table", width, cellWidth, columns: 1, margin: 0, capacity, lineHeight: ROW };
}

/**
 * @param {Holder} array
 * @returns {Value[]}
 */
function elementValues({ variables }) {
  const [whole] = variables;
  const elements = whole?.elements ? [whole, ...sample([...whole.elements.values()])] : variables;
  const written = elements.flatMap((element) => {
    if (!element.fields.length) return sample(element.values.values);
    return sample(withFields(element).flatMap((part) => part.values.times)).map((time) => contentAt(element, time));
  });
  return [...(whole?.made.elements ?? []), ...written];
}
