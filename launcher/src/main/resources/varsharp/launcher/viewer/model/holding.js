// What holds an object or a variable at one moment: a shortest path from each root, in the words of `varsharp why`.

import { isAlive } from "./series.js";
import { homeOf, isInScope, isVariable, pauseWords, runningFrames } from "./state.js";

const MOST_PATHS = 5;
const LONGEST_PATH = 12;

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
  /** @param {Holder} frame */
  const isInProgress = (frame) => running.has(frame) || (frame.label === "Main" && frame.kind === "frame");
  /** @param {Link} link */
  const isRoot = ({ from, variable }) =>
    from.kind === "statics" ||
    isInProgress(from) ||
    (from.frame !== undefined && variable !== undefined && isInProgress(from.frame) && isInScope(variable, time));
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
    const words = [...wordsOf(links, time), ...lastWords(subject, time)];
    if (words.length > LONGEST_PATH) words.splice(LONGEST_PATH / 2, words.length - LONGEST_PATH + 1, "…");
    return { links, words };
  });
}

/**
 * @param {Subject} subject
 * @param {number} time
 */
function lastWords(subject, time) {
  const holder = isVariable(subject) ? subject.owner : subject;
  const paused = holder.pauses ? [`${holder.label} (${pauseWords(holder, time)})`] : [];
  if (!isVariable(subject)) return paused.length ? paused : [subject.label];
  return [...paused, holder.pauses ? `${holder.label}.${subject.path}` : subject.path];
}

/**
 * @param {Link[]} links
 * @param {number} time
 */
function wordsOf(links, time) {
  /** @type {string[]} */
  const words = [];
  /** How the program would write the object that the path has come to, if it can. */
  let expression = "";
  /** @type {(word: string, next?: string) => void} */
  const add = (word, next = "") => {
    words.push(word);
    expression = next;
  };
  links.forEach((link, i) => {
    const { from, to, name } = link;
    if (from.kind === "array" || from.rows?.shape) {
      const item = itemWords(link, expression || from.label, time);
      add(item, /^an? (item|key) of /.test(item) ? "" : item);
    } else if (from.kind === "delegate") {
      expression = "";
      if (name) add(from.rows?.all[0].name?.replace(/^method /, "") ?? from.label);
    } else if (["frame", "closure", "statics"].includes(from.kind)) {
      if (i > 0 && from.pauses) add(`${from.label} (${pauseWords(from, time)})`);
      const [variable] = name.split(".");
      if (to.kind === "closure" && !link.variable) return;
      add(from.kind === "closure" && i > 0 ? variable : `${(from.frame ?? from).label}.${variable}`, variable);
      if (variable !== name) add(name, name);
    } else if (from.kind === "box") {
      const field = (expression || from.label) + name.replace("(value)", "");
      if (link.variable) add(field, field);
    } else if (link.variable) {
      add(`${from.label}.${name}`, name);
    } else if (/^[A-Z]\w*$/.test(name)) {
      add(`${from.label}.${name}`, `${expression || from.label}.${name}`);
    } else {
      add(from.label);
      if (name.includes(" ")) add(name);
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
