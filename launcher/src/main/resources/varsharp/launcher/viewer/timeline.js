// The timeline: a bar for each variable, and the story of the one that is chosen.

import { button, byId, categoryLabel, grouped, make } from "./dom.js";
import { isAlive, pathTo } from "./picture.js";
import { END_REASONS } from "./story.js";

/** A declaration with more instances than this gets one row for them all. */
const UNFOLDED = 8;
const ROWS = 300;
/** Bars nearer than this share of the whole run are drawn as one. */
const FINEST = 1 / 300;

/** @typedef {(variable: Variable, time: number) => void} Choose */

/**
 * @param {Run} run
 * @param {Choose} choose
 */
export function buildTimeline(run, choose) {
  /** @type {Map<string, Variable[]>} */
  const declarations = new Map();
  for (const variable of run.variables.values()) {
    if (variable.parent) continue;
    const { owner, name, declared, category } = variable;
    const key =
      category === "element" ? owner.label : `${ownerName(variable).replace(/#\d+$/, "")} ${name} ${declared}`;
    const instances = declarations.get(key) ?? [];
    declarations.set(key, instances);
    instances.push(variable);
  }
  const rows = [...declarations.values()].flatMap((instances) =>
    instances.length > UNFOLDED || instances[0].category === "element" ? [instances] : instances.map((each) => [each]),
  );
  const drawn = rows.slice(0, ROWS).map((instances) => timelineRow(instances, run.stops.length, choose));
  if (rows.length > ROWS) drawn.push(make("div", "more", `and ${grouped(rows.length - ROWS)} more rows`));
  byId("lives").replaceChildren(...drawn);
}

/** @param {Variable} variable */
function ownerName({ owner }) {
  return (owner.frame ?? owner).label;
}

/**
 * @param {Variable[]} instances
 * @param {number} length the number of stops
 * @param {Choose} choose
 */
function timelineRow(instances, length, choose) {
  const first = instances[0];
  const many = first.count ?? instances.length;
  const name = first.category === "element" ? "[…]" : first.name;
  const owner =
    instances.length > 1 && first.category !== "element" ? ownerName(first).replace(/#\d+$/, "") : ownerName(first);
  /** @type {(variable: Variable) => number} */
  const lastOf = (variable) => Math.min(variable.died, length - 1);
  const label = button("label", () => choose(first, first.born), categoryLabel(first.category), make("code", "", name));
  label.append(make("span", "where", (many > 1 ? `×${grouped(many)} ` : "") + `in ${owner}`));

  const scoped = instances.map((each) => [each.born, Math.min(each.left ?? each.died, length)]);
  const extended = instances.flatMap((each) =>
    each.left === undefined ? [] : [[each.left, Math.min(each.died, length)]],
  );
  const track = make(
    "div",
    `track ${first.category}`,
    ...bars(extended, length, "extended"),
    ...bars(scoped, length, ""),
  );
  track.title = "Click near the start or the end of a bar to go there";
  track.addEventListener("click", (click) => {
    const time = ((click.clientX - track.getBoundingClientRect().left) / track.clientWidth) * length;
    const ends = instances.flatMap((each) => [each.born, lastOf(each)].map((at) => ({ each, at })));
    const nearest = ends.reduce((best, end) => (Math.abs(end.at - time) < Math.abs(best.at - time) ? end : best));
    choose(nearest.each, nearest.at);
  });
  return make("div", "life", label, track);
}

/**
 * @param {number[][]} ranges
 * @param {number} length
 * @param {string} style
 */
function bars(ranges, length, style) {
  /** @type {number[][]} */
  const merged = [];
  for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start < last[1] + length * FINEST) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged.map(([start, end]) => {
    const bar = make("span", `bar ${style}`, style && (end - start) / length > 0.15 && make("i", "", "lives on"));
    bar.style.left = `${(100 * start) / length}%`;
    bar.style.width = `${(100 * (end - start)) / length}%`;
    return bar;
  });
}

/**
 * Moves the playhead, and tells the story of the chosen variable.
 * @param {Run} run
 * @param {number} time
 * @param {Variable | undefined} variable
 * @param {Choose} choose
 */
export function showTimeline(run, time, variable, choose) {
  byId("playhead").style.left = `${(100 * (time + 0.5)) / run.stops.length}%`;
  byId("chosen").hidden = !variable;
  if (!variable) return;
  const title = `${variable.type} ${variable.path}`;
  byId("chosen-title").replaceChildren(categoryLabel(variable.category), make("code", "", title));
  const milestones = {
    birth: variable.born,
    "scope-end": variable.left,
    death: Math.min(variable.died, run.stops.length - 1),
  };
  for (const [id, at] of Object.entries(milestones)) {
    byId(id).hidden = at === undefined;
    byId(id).onclick = () => choose(variable, at ?? time);
  }
  const facts = lifeFacts(run, variable, time).map(([term, text]) => [make("dt", "", term), make("dd", "", text)]);
  byId("facts").replaceChildren(...facts.flat());
}

/**
 * @param {Run} run
 * @param {Variable} variable
 * @param {number} time
 */
function lifeFacts(run, variable, time) {
  const facts = [];
  if (variable.capturedBy) facts.push(["Captured by", variable.capturedBy.join(", ")]);
  const when = Math.max(variable.born, Math.min(time, variable.died - 1));
  const term = isAlive(variable, time) ? "Held by" : time < variable.born ? "First held by" : "Last held by";
  const path = pathTo(run, variable, when)?.join(" → ") ?? variable.heldBy?.replaceAll("->", "→");
  facts.push([term, path ?? (variable.owner.frame ? ownerName(variable) : "a value in use, or the library")]);
  const end = variable.end;
  facts.push(["Ends", end ? `at line ${end.line}: ${END_REASONS[end.reason]}` : "with the program"]);
  if (end?.releasedBy) facts.push(["Let go by", end.releasedBy]);
  return facts;
}
