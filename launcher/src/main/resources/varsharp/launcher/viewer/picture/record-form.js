// The form of a frame, an object or anything else with named parts.

import { largest } from "../collections.js";
import { snap } from "../layout/geometry.js";
import { homeOf } from "../model/state.js";
import { aliasText, CAPTURED, rowName, shownName } from "./entries.js";
import { charactersWide, PADDING, ROW, textWidth } from "./metrics.js";
import { cellWidthOf, NARROWEST_CELL, rowWidthOf, sample, withFields } from "./widths.js";

export const OUTLIVES = "outlives its scope";
const WIDEST_BANNER = charactersWide(28);

/**
 * @param {Holder} holder
 * @param {string[]} branches the fields that go along its foot
 * @param {Run} run
 * @returns {Form}
 */
export function recordForm(holder, branches, run) {
  const declared = [...holder.variables, ...holder.closures.flatMap((closure) => closure.variables)];
  const variables = sample(declared.filter(({ name }) => !branches.includes(name))).flatMap(withFields);
  const history = holder.rows?.shape ? undefined : holder.rows;
  const rows = sample(history?.all ?? []);
  const footer = footerOf(holder);
  const banners = [footer, ...rows.filter((row) => row.value === "").map((row) => row.name ?? "")];
  const parts = [
    ...variables.map((variable) => ({ name: shownName(variable), ...widthsOf(variable, holder, run) })),
    ...rows
      .filter((row) => row.value !== "")
      .map((row) => ({ name: rowName(row, "", 0), value: cellWidthOf(row, run), words: 0 })),
  ];
  const width = Math.max(
    largest(parts, ({ name, value, words }) => rowWidthOf(name, Math.max(value, words))),
    Math.min(WIDEST_BANNER, largest(banners, textWidth)) + 2 * PADDING,
    snap(Math.max(textWidth("null") + 12, largest(branches, textWidth) + 6)) * branches.length,
  );
  const lines = holder.mostLiving - branches.length + (history?.mostRows ?? 0) + (footer ? 1 : 0);
  const height = ROW * (lines + (branches.length ? 2 : 0));
  return {
    kind: "table",
    width,
    height,
    cellWidth: largest(parts, (part) => part.value),
    columns: 1,
    margin: 0,
    capacity: 0,
  };
}

/**
 * What a variable's cell needs for its widest value, and for words such as "unassigned", which widen no other cell.
 * @param {Variable} variable
 * @param {Holder} holder
 * @param {Run} run
 */
function widthsOf(variable, holder, run) {
  const { made, fields, targets, values, type } = variable;
  if (homeOf(variable) !== holder) return { value: 0, words: cellWidthOf({ value: CAPTURED, refs: [] }, run) };
  if (fields.length) return { value: 0, words: cellWidthOf({ value: type }, run) };
  const shown = targets
    ? sample(targets.values).map((target) => (target ? { value: aliasText(target), refs: [] } : made))
    : sample(values.values).filter(({ value }) => value !== null);
  const value = Math.max(
    NARROWEST_CELL,
    largest(shown, (each) => cellWidthOf(each, run)),
  );
  return { value, words: targets ? 0 : cellWidthOf(made, run) };
}

/**
 * The longest words that may come to stand at the foot of a box.
 * @param {Holder} holder
 */
function footerOf({ kind, variables, pauses, made }) {
  if (kind === "string") return made.value ?? "";
  if (pauses) return `suspended at line ${largest(pauses.values, (line) => line)}`;
  return variables.some((variable) => variable.left !== undefined) ? OUTLIVES : "";
}
