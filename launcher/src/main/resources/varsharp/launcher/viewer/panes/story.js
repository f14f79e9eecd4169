// What has just happened, in words.

import { byId, grouped, make } from "../dom.js";
import { changedAt } from "../model/series.js";
import { needsHeapSpace } from "../model/state.js";
import { exceptionName } from "./progress.js";

const CHANGES_SHOWN = 30;

/** @type {Record<string, string>} */
export const END_REASONS = {
  scope: "out of scope",
  unreachable: "no longer reachable",
  finalized: "finalized",
};

/** @type {Record<string, string>} */
const LOCKING = { asked: "wants", missed: "gave up", taken: "locked", released: "unlocked" };

/** @typedef {[verb: string, code: string, rest: string]} Sentence */

/**
 * @param {Run} run
 * @param {TraceEvent} event
 * @param {Variable} variable
 * @returns {Sentence | undefined}
 */
function describeVariable(run, event, variable) {
  const path = event.path ?? variable.path;
  const via = run.variables.get(event.via ?? -1);
  // An object's fields come and go with it, and a struct's with its variable.
  const isPart = variable.parent || variable.category === "instance" || variable.category === "element";
  switch (isPart && ["create", "end", "extend", "capture"].includes(event.event) ? "" : event.event) {
    case "create":
      return ["created", event.value === null || variable.targets ? path : `${path} = ${event.value}`, ""];
    case "write":
      return ["wrote", `${path} = ${event.value}`, via ? ` through ${via.name}` : ""];
    case "read":
      return ["torn", `${path} read as ${event.value}`, ": its words come from different writes"];
    case "word":
      return [
        event.access === "read" ? "read" : "wrote",
        path,
        `, word ${event.word} of ${event.words}: ${event.bits}`,
      ];
    case "alias":
      return ["alias", path, " now names other storage"];
    case "capture":
      return ["captured", path, ` by the ${event.by}`];
    case "extend":
      return ["extended", path, ` outlives its scope: ${event.heldBy.replaceAll("->", "→")}`];
    case "end":
      return ["ended", path, `: ${END_REASONS[event.reason]}`];
  }
  return undefined;
}

/**
 * @param {TraceEvent} event
 * @param {Holder | undefined} holder
 * @returns {Sentence | undefined}
 */
function describeOther(event, holder) {
  const isObject = holder && holder.kind !== "frame" && needsHeapSpace(holder);
  switch (event.event) {
    case "new":
      return isObject ? ["made", holder.label, ""] : undefined;
    case "free":
      return isObject ? ["freed", holder.label, `: ${END_REASONS.unreachable}`] : undefined;
    case "change":
      return ["changed", event.text, ""];
    case "capture":
      return ["captured", event.name, ` by the ${event.by}`];
    case "call":
      return [event.how === "resumed" ? "resumed" : "called", event.method, ""];
    case "return":
      return [event.how === "returned" ? "left" : event.how === "threw" ? "unwound" : event.how, event.method, ""];
    case "throw":
      return ["threw", exceptionName(event), `: ${event.message}`];
    case "catch":
      return ["caught", exceptionName(event), ` at line ${event.line}`];
    case "lock":
      return [LOCKING[event.how], event.value ?? "", ` in thread ${event.thread}`];
    case "output":
      return ["printed", event.text.trim().slice(0, 80) || "a blank", ""];
    case "input":
      return ["typed", event.text.trim().slice(0, 80) || "a blank", ""];
  }
  return undefined;
}

/**
 * What changed inside the library's objects with no event of its own, such as the state of a task.
 * @param {Run} run
 * @param {number} time
 * @returns {Sentence[]}
 */
function describeContents(run, time) {
  const { changes } = run.stops[time];
  const told = new Set(changes.filter(({ event }) => event === "change").map(({ object }) => object));
  const untold = changes.filter(({ event, object }) => event === "contents" && !told.has(object));
  return [...new Set(untold.map(({ object }) => run.holders.get(object)))].flatMap((holder) => {
    if (!holder?.rows || holder.born === time || holder.kind === "frame" || !changedAt(holder.rows, time)) return [];
    const fresh = holder.rows.at(time).rows.filter((row) => row.born === time && row.name && row.value);
    return [["changed", holder.label, fresh.map((row) => `, ${row.name} is now ${row.value}`).join("")]];
  });
}

/**
 * @param {Run} run
 * @param {number} time
 * @returns {Sentence[]}
 */
function describeRaces(run, time) {
  return run.lostUpdates.flatMap(({ variable, read, lost, write, born, died }) => {
    const blame = ` comes from the stale ${read.value}, and undoes thread ${lost.thread}’s write of ${lost.value}`;
    if (time === died - 1) return [["lost", `${variable.path} = ${write.value}`, blame]];
    return time === born ? [["read", `${variable.path} as ${read.value}`, ` in thread ${read.thread}`]] : [];
  });
}

/**
 * Variables that end together share a line, so that they do not bury what the step did.
 * @param {Sentence[]} sentences
 */
function withEndsJoined(sentences) {
  /** @type {Sentence[]} */
  const joined = [];
  for (const [verb, code, rest] of sentences) {
    const last = joined.at(-1);
    if (verb === "ended" && last?.[0] === verb && last[2] === rest) last[1] += `, ${code}`;
    else joined.push([verb, code, rest]);
  }
  return joined;
}

/**
 * @param {Run} run
 * @param {number} time
 */
export function showStory(run, time) {
  const { kind, event: leaving, changes } = run.stops[time];
  const described = changes.map((event) => {
    const variable = run.variables.get(event.id);
    return variable ? describeVariable(run, event, variable) : describeOther(event, run.holders.get(event.object));
  });
  if (kind === "return" && leaving?.value) described.push(["returns", leaving.value, ` from ${leaving.method}`]);
  const told = described.filter((each) => each !== undefined);
  const all = [...describeRaces(run, time), ...withEndsJoined([...told, ...describeContents(run, time)])];
  const items = all
    .slice(0, CHANGES_SHOWN)
    .map(([verb, code, rest]) => make("li", "", make("b", verb, verb), make("span", "", make("code", "", code), rest)));
  if (all.length > items.length) items.push(make("li", "more", `and ${grouped(all.length - items.length)} more`));
  byId("changes").replaceChildren(...(items.length ? items : [make("li", "more", "Nothing changed.")]));
}
