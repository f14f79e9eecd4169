// The items of arrays and collections. A long one shows the page of them that was written last.

import { grouped } from "../dom.js";
import { elementOf } from "../model/memory.js";
import { isAlive, valueAt } from "../model/series.js";
import { mostItemsOf } from "../model/state.js";
import { banner } from "./entries.js";
import { PADDING } from "./metrics.js";

/** Arrows from the items that are folded away still leave the box, up to this many. */
const FOLDED_ARROWS = 150;

/**
 * @param {import("./sheet.js").Sheet} sheet
 * @param {Holder} holder
 * @param {Form} form
 * @param {import("./entries.js").Entries} entries
 * @param {boolean} isUnfolded
 */
export function addItems(sheet, holder, form, entries, isUnfolded) {
  const { time } = entries;
  const held = holder.rows?.at(time);
  const count = held?.count ?? mostItemsOf(holder);
  const known = held?.rows.length ?? count;
  const [first] = holder.variables;
  /** @type {(index: number) => Entry} */
  const entryAt = held
    ? (index) => entries.ofRow(holder, held.rows[index], index)
    : (index) => entries.ofElement(first.elements ? elementOf(first, index) : holder.variables[index]);
  const focus = Math.max(0, Math.min(known - 1, holder.writes ? valueAt(holder.writes, time) : 0));
  const shown =
    form.kind === "grid"
      ? addGrid(sheet, form, holder.made.lengths ?? [], focus, entryAt)
      : addPage(sheet, form, pageAround(focus, form.capacity, known), holder.rows?.shape !== "set", entryAt);
  if (count === 0) sheet.table([{ ...banner(`${holder.key}/`, "empty", "remark"), subject: holder }], 0);
  if (count === 0 || (count === shown.length && !isUnfolded)) return;
  const drawn = new Set(shown.flatMap((entry) => entry.pointers.map((pointer) => pointer.holder)));
  const hidden = new Set(holder.out.filter((link) => isAlive(link, time) && !drawn.has(link.to)).map(({ to }) => to));
  const text = count > shown.length ? `… ${grouped(count - shown.length)} more` : "show fewer";
  /** @type {Pointer[]} */
  const pointers = [...hidden].slice(0, FOLDED_ARROWS).map((to) => ({ to: to.key, holder: to, kind: "reference" }));
  const hint = isUnfolded ? "Show fewer items" : `Show more of the ${grouped(count)} items`;
  sheet.table([{ ...banner(`${holder.key}/`, text, "fold"), pointers, hint, unfolds: holder.key }], 0);
}

/**
 * @param {number} index
 * @param {number} size
 * @param {number} count
 */
function pageAround(index, size, count) {
  const start = Math.max(0, Math.min(index - (index % size), count - size));
  return Array.from({ length: Math.min(size, count - start) }, (_, i) => start + i);
}

/**
 * @param {import("./sheet.js").Sheet} sheet
 * @param {Form} form
 * @param {number[]} indexes
 * @param {boolean} isNumbered
 * @param {(index: number) => Entry} entryAt
 */
function addPage(sheet, { kind, columns, cellWidth }, indexes, isNumbered, entryAt) {
  const shown = indexes.map(entryAt);
  if (kind === "table") sheet.table(shown, cellWidth);
  if (kind === "fan" && shown.length) sheet.forks(shown.map((entry) => ({ ...entry, name: entry.name.slice(1, -1) })));
  for (let i = 0; kind === "strip" && i < shown.length; i += columns) {
    if (isNumbered) sheet.columnNames(indexes.slice(i, i + columns).map(String), 0, cellWidth);
    sheet.line(shown.slice(i, i + columns), 0, cellWidth, "right");
  }
  return shown;
}

/**
 * The last dimension goes across, and all the others down.
 * @param {import("./sheet.js").Sheet} sheet
 * @param {Form} form
 * @param {number[]} lengths
 * @param {number} focus
 * @param {(index: number) => Entry} entryAt
 */
function addGrid(sheet, { columns, capacity, margin, cellWidth }, lengths, focus, entryAt) {
  const width = lengths[lengths.length - 1];
  const height = lengths.slice(0, -1).reduce((product, length) => product * length);
  const across = pageAround(focus % width, columns, width);
  sheet.columnNames(across.map(String), margin, cellWidth);
  return pageAround(Math.floor(focus / width), capacity / columns, height).flatMap((row) => {
    const line = across.map((column) => entryAt(row * width + column));
    sheet.label(margin - PADDING + 2, line[0].name.slice(1, line[0].name.lastIndexOf(",")), "index end");
    sheet.line(line, margin, cellWidth, "right");
    return line;
  });
}
