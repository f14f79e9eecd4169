// What the rows of the timeline are.

import { obtain } from "../collections.js";
import { needsHeapSpace } from "../model/state.js";
import { CATEGORY_NAMES } from "./inspector.js";

/** More instances than this share a row, unless the filter asks for one by its number. */
const UNFOLDED = 8;

/** @typedef {{name: string, remark: string, instances: Subject[]}} Lane */
/** @typedef {{title: string, lanes: Lane[]}} Group */

/**
 * Methods with their variables, and then types with their static fields and objects.
 * @param {Run} run
 * @param {boolean} listsAllObjects
 * @returns {Group[]}
 */
export function groupsOf(run, listsAllObjects) {
  /** @type {Map<string, Map<string, Lane>>[]} */
  const [methods, types] = [new Map(), new Map()];
  /** @type {(groups: typeof methods, title: string, key: string, lane: Omit<Lane, "instances">) => Subject[]} */
  const laneOf = (groups, title, key, lane) =>
    obtain(
      obtain(groups, title, () => new Map()),
      key,
      () => ({ ...lane, instances: [] }),
    ).instances;
  for (const holder of run.holders.values()) {
    if (!["frame", "closure", "statics"].includes(holder.kind)) {
      if (needsHeapSpace(holder)) laneOf(types, holder.name, "", { name: holder.name, remark: "objects" }).push(holder);
      continue;
    }
    for (const variable of holder.variables) {
      const { name, category, made } = variable;
      const groups = holder.kind === "statics" ? types : methods;
      const lane = { name, remark: CATEGORY_NAMES[category] };
      laneOf(groups, (holder.frame ?? holder).label, `${name} ${made.declared}`, lane).push(variable);
    }
  }
  /** @type {(lane: Lane) => Lane[]} */
  const unfold = (lane) => {
    const { instances } = lane;
    if ("category" in instances[0]) return [lane];
    if (instances.length > UNFOLDED && !listsAllObjects) return [lane];
    return instances.map((each) => ({ name: /** @type {Holder} */ (each).label, remark: "object", instances: [each] }));
  };
  return [...methods, ...types].map(([title, lanes]) => ({
    title,
    lanes: [...lanes.values()].flatMap(split).flatMap(unfold),
  }));
}

/**
 * A few instances of a variable get a row each if they exist at once, as in a recursion or under closures.
 * @param {Lane} lane
 * @returns {Lane[]}
 */
function split(lane) {
  const { instances } = lane;
  const overlap =
    instances.length <= UNFOLDED && instances.some((each, i) => i > 0 && each.born < instances[i - 1].died);
  return overlap ? instances.map((each) => ({ ...lane, instances: [each] })) : [lane];
}
