// What holds an object or a variable at one moment: a shortest path from each root, in the words of `varsharp why`.

import { isAlive, valueAt } from "./series.js";
import { homeOf, isInScope, isVariable, runningFrames } from "./state.js";

const MOST_PATHS = 5;

/** @typedef {{links: Link[], words: string[]}} Path */

/**
 * @param {Run} run
 * @param {Subject} subject
 * @param {number} time
 * @returns {Path[]}
 */
export function pathsTo(run, subject, time) {
  const goal = isVariable(subject) ? homeOf(subject) : subject;
  const running = runningFrames(run.stops[time]);
  /** @param {Link} link */
  const isRoot = ({ from, variable }) =>
    from.kind === "statics" ||
    running.has(from) ||
    (from.frame !== undefined && variable !== undefined && running.has(from.frame) && isInScope(variable, time));
  /** @type {Map<Holder, Link | undefined>} The next link on the way from each holder to the goal. */
  const onward = new Map([[goal, undefined]]);
  /** @type {Link[]} */
  const roots = [];
  for (const holder of onward.keys()) {
    for (const link of holder.into) {
      if (!isAlive(link, time) || !isAlive(link.from, time)) continue;
      if (isRoot(link)) roots.push(link);
      else if (!onward.has(link.from)) onward.set(link.from, link);
    }
    if (roots.length >= MOST_PATHS) break;
  }
  return roots.slice(0, MOST_PATHS).map((root) => {
    const links = [];
    for (let link = /** @type {Link | undefined} */ (root); link; link = onward.get(link.to)) links.push(link);
    return { links, words: [...wordsOf(links, time), isVariable(subject) ? subject.name : subject.label] };
  });
}

/**
 * @param {Link[]} links
 * @param {number} time
 */
function wordsOf(links, time) {
  /** @type {string[]} */
  const words = [];
  /** What the program calls the object that the path has come to. */
  let called = "";
  links.forEach((link, i) => {
    const { from, name } = link;
    if (from.kind === "array" || from.rows?.shape) {
      called = itemWords(link, called || from.label, time);
      words.push(called);
      return;
    }
    called = link.variable ? name : "";
    if (from.kind === "delegate") {
      const [code] = from.rows?.at(time).rows ?? [];
      if (link.to.kind !== "delegate" || link.name) words.push(code.name?.replace(/^method /, "") ?? from.label);
    } else if (from.kind === "closure" && i > 0) {
      if (link.to.kind !== "closure") words.push(name);
    } else {
      if (i > 0 && from.pauses) words.push(`${from.label} (suspended at line ${valueAt(from.pauses, time).line})`);
      const isProperty = link.variable || i === 0 || /^[A-Z]/.test(name);
      words.push(isProperty ? `${(from.frame ?? from).label}.${name}` : from.label);
    }
  });
  return words;
}

/**
 * @param {Link} link
 * @param {string} collection
 * @param {number} time
 */
function itemWords({ from, to, name, row }, collection, time) {
  if (!row) return collection + name;
  if (row.key?.refs?.includes(to.made.object)) return `a key of ${collection}`;
  if (from.rows?.shape === "sequence") return `${collection}[${from.rows.at(time).rows.indexOf(row)}]`;
  return row.key ? `${collection}[${row.key.value}]` : `an item of ${collection}`;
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
