// What holds an object or a variable at one moment: a shortest path from each root, in the words of `varsharp why`.

import { wordsOf } from "./path-words.js";
import { isAlive } from "./series.js";
import { homeOf, isInScope, isVariable, runningFrames } from "./state.js";

const MOST_PATHS = 5;
/** The run's data does not say which of the two it is. */
const NO_VARIABLE = "a value in use, or the runtime";

/** @typedef {{links: Link[], words: string[]}} Path */

/**
 * @param {Run} run
 * @param {Subject} subject
 * @param {number} time
 * @returns {Path[]} none for what is a root itself
 */
export function pathsTo(run, subject, time) {
  const goal = isVariable(subject) ? homeOf(subject) : subject;
  const running = runningFrames(run.stops[time]);
  /** @param {Holder} holder */
  const isRoot = (holder) =>
    holder.kind === "statics" || running.has(holder) || (holder.kind === "frame" && holder.label === "Main");
  if (isRoot(goal)) return [];
  /** @type {Map<Holder, Link | undefined>} The next link on the way from each holder to the goal. */
  const onward = new Map([[goal, undefined]]);
  /** @type {Link[]} */
  const roots = [];
  for (const holder of onward.keys()) {
    for (const link of holder.into) {
      const { from, variable } = link;
      if (!isAlive(link, time) || !isAlive(from, time)) continue;
      const isNamed = variable !== undefined || (link.name === "this" && !from.label.startsWith("lambda "));
      const isCaptured = from.frame && variable && isRoot(from.frame) && isInScope(variable, time);
      if ((isRoot(from) && isNamed) || isCaptured) roots.push(link);
      if (!isRoot(from) && !onward.has(from)) onward.set(from, link);
    }
    if (roots.length >= MOST_PATHS) break;
  }
  /** @type {(first: Link | undefined, origin?: string) => Path} */
  const pathFrom = (first, origin) => {
    const links = [];
    for (let link = first; link; link = onward.get(link.to)) links.push(link);
    return { links, words: wordsOf(origin, links, subject, time) };
  };
  if (roots.length) return roots.slice(0, MOST_PATHS).map((root) => pathFrom(root));
  const isStillInScope = goal.frame && isVariable(subject) && isRoot(goal.frame) && isInScope(subject, time);
  const top = [...onward.keys()].find((holder) => !isReferredTo(holder, time)) ?? goal;
  return isStillInScope ? [] : [pathFrom(onward.get(top), NO_VARIABLE)];
}

/**
 * @param {Holder} holder
 * @param {number} time
 */
export function isReferredTo(holder, time) {
  return holder.into.some((link) => isAlive(link, time));
}

/**
 * The keys of what the picture lights up for some paths.
 * @param {Subject | undefined} subject
 * @param {Path[]} paths
 * @param {number} time
 * @returns {Spotlight}
 */
export function spotlightOn(subject, paths, time) {
  const keys = paths
    .flatMap((path) => path.links)
    .flatMap(({ from, to, variable, row }) => {
      const cell = variable?.key ?? `${from.key}/${row && from.rows?.at(time).rows.indexOf(row)}`;
      return [cell, `${cell}>${to.key}`, to.key];
    });
  return { chosen: subject?.key ?? "", keys: new Set(keys) };
}
