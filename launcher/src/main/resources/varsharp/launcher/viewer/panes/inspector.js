// The card about the chosen variable or object: what holds it, and the way to each turn of its life.

import { byId, enable, grouped, make, onPress } from "../dom.js";
import { isAlive } from "../model/series.js";
import { contentAt, homeOf, isInScope, isVariable } from "../model/state.js";
import { lineName } from "./source.js";
import { END_REASONS } from "./story.js";

/** @type {Record<string, string>} */
export const CATEGORY_NAMES = {
  static: "static field",
  instance: "field",
  element: "element",
  value: "parameter",
  ref: "ref parameter",
  out: "out parameter",
  in: "in parameter",
  local: "local",
};

/** @type {Record<string, string>} */
const KIND_NAMES = { frame: "call", statics: "static fields", library: "object", box: "boxed struct" };

export class Inspector {
  /** @type {Record<string, number | undefined>} The stop that each button goes to. */
  goals = {};

  /**
   * @param {(time: number) => void} go
   * @param {() => void} dismiss
   */
  constructor(go, dismiss) {
    for (const id of ["birth", "write-before", "write-after", "scope-end", "death"]) {
      onPress(id, () => this.goals[id] !== undefined && go(this.goals[id]));
    }
    onPress("dismiss", dismiss);
  }

  hide() {
    this.goals = {};
    byId("chosen").hidden = true;
  }

  /**
   * @param {Run} run
   * @param {number} time
   * @param {Subject} subject
   * @param {import("../model/holding.js").Path[]} paths what holds it at the nearest moment of its life
   */
  show(run, time, subject, paths) {
    const writes = writesOf(subject);
    this.goals = {
      birth: subject.born,
      "write-before": writes.findLast((each) => each < time),
      "write-after": writes.find((each) => each > time),
      "scope-end": isVariable(subject) ? subject.left : undefined,
      death: Math.min(subject.died, run.stops.length - 1),
    };
    for (const [id, goal] of Object.entries(this.goals)) enable(id, goal !== undefined && goal !== time);
    byId("scope-end").hidden = this.goals["scope-end"] === undefined;
    const [title, kind] = isVariable(subject)
      ? [`${subject.type} ${subject.path}`, CATEGORY_NAMES[subject.category]]
      : [subject.label, KIND_NAMES[subject.kind] ?? subject.kind];
    byId("chosen-title").replaceChildren(make("code", "", title), make("span", "where", kind));
    const facts = factsOf(time, subject, paths).flatMap(([term, ...texts]) => [
      make("dt", "", term),
      make("dd", "", ...texts.map((text) => make("div", "", text))),
    ]);
    byId("facts").replaceChildren(...facts);
    byId("chosen").hidden = false;
  }
}

/**
 * The moment of a subject's life that is nearest to a time.
 * @param {Subject} subject
 * @param {number} time
 */
export function nearestAlive({ born, died }, time) {
  return Math.max(born, Math.min(time, died - 1));
}

/**
 * @param {Subject} subject
 * @returns {number[]} in order
 */
function writesOf(subject) {
  if (!isVariable(subject)) return subject.writes?.times.slice(1) ?? [];
  const parts = subject.elements ? [...subject.elements.values()] : subject.fields;
  const through = subject.targets?.values.flatMap((target) => (target ? writesOf(target) : [])) ?? [];
  const all = [
    ...subject.values.times.slice(1),
    ...parts.flatMap(writesOf),
    ...through.filter((t) => isAlive(subject, t)),
  ];
  return all.sort((a, b) => a - b);
}

/** @param {TraceEvent} event */
function moment(event) {
  return `at ${lineName(event)}, step ${grouped(event.step)}`;
}

/**
 * @param {number} time
 * @param {Subject} subject
 * @param {import("../model/holding.js").Path[]} paths
 * @returns {string[][]} each a term and its lines
 */
function factsOf(time, subject, paths) {
  const facts = [];
  const when = nearestAlive(subject, time);
  const term = isAlive(subject, time) ? "Held by" : time < subject.born ? "First held by" : "Last held by";
  facts.push([term, ...holders(when, subject, paths)]);
  if (isVariable(subject) && isAlive(subject, time) && !subject.targets) {
    facts.push(["Contains", contentAt(subject, time).value ?? "nothing yet: it is unassigned"]);
  }
  if (isVariable(subject) && subject.capturedBy) facts.push(["Captured by", subject.capturedBy.join(", ")]);
  if (!isVariable(subject) && subject.kind === "string") return [...facts, ["Text", subject.made.value ?? ""]];
  facts.push([time < subject.born ? "Will be made" : "Made", moment(subject.made)]);
  const end = subject.end?.reason || isVariable(subject) ? subject.end : (subject.variables[0]?.end ?? subject.end);
  const reason = end && subject.made.kind !== "frame" ? `: ${END_REASONS[end.reason ?? "unreachable"]}` : "";
  facts.push([
    time < subject.died ? "Will end" : "Ended",
    end ? moment(subject.end ?? end) + reason : "with the program",
  ]);
  if (end?.releasedBy) facts.push(["Let go by", end.releasedBy]);
  return facts;
}

/**
 * @param {number} time
 * @param {Subject} subject
 * @param {import("../model/holding.js").Path[]} paths
 */
function holders(time, subject, paths) {
  const home = isVariable(subject) ? homeOf(subject) : subject;
  const frame = home.frame && isVariable(subject) && isInScope(subject, time) ? home.frame : home;
  const lines = paths.map(({ words }) => words.join(" → "));
  if (home.kind === "statics") return [`the type ${home.label}, until the program ends`];
  if (frame.kind !== "frame" || (lines.length > 0 && frame === home)) return lines;
  return [frame === subject ? "its thread" : `the call of ${frame.label}, while it is in scope`, ...lines];
}
