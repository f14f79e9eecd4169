// Finds each arrow's way: straight or in one sweep where nothing is between its ends, and otherwise round the boxes.

import { obtain } from "../collections.js";
import { bottomOf, GRID, rightOf, shifted } from "../layout/geometry.js";
import { dotOf, entrancesOf, exitsOf, middleOf } from "./gates.js";
import { HEADINGS, Lanes, STEPS } from "./lanes.js";
import { ROW } from "./metrics.js";

const CORNER = 8;
const STEEPEST_SWEEP = 5;
const SAMPLE_SPACING = 4;

/**
 * The heap's own arrows go first, so that they keep their ways while locals move.
 * @param {Scene} scene
 * @returns {Route[]}
 */
export function routeArrows({ boxes, arrows }) {
  const lanes = new Lanes(boxes);
  /** @type {Map<string, number>} */
  const targets = new Map();
  // Arrows to one target may share a lane, and so may those from the folded items of one collection.
  /** @param {Arrow} arrow */
  const targetOf = ({ cell, pointer }) => obtain(targets, cell.unfolds ? cell.key : pointer.to, () => targets.size + 1);
  for (const arrow of arrows) {
    const [exit] = exitsOf(arrow);
    lanes.occupy(shifted(exit, STEPS[exit.heading]), exit.heading, targetOf(arrow));
  }
  return [false, true].flatMap((isFromStack) => {
    const some = arrows.filter(({ box }) => (box.x === 0) === isFromStack);
    const direct = some.map((arrow) => directRoute(arrow, lanes, targetOf(arrow)));
    return direct.flatMap((route, i) => route ?? detour(some[i], lanes, targetOf(some[i])));
  });
}

/**
 * @param {Arrow} arrow
 * @param {Lanes} lanes
 * @param {number} target
 * @returns {Route | undefined}
 */
function directRoute(arrow, lanes, target) {
  for (const exit of freeExits(arrow, lanes, target)) {
    const curve = sweep(arrow, exit);
    const samples = curve && samplesOf(curve);
    if (!curve || !samples?.every((point) => lanes.isClear(point))) continue;
    const isSteep = Math.abs(curve[3].y - exit.y) > Math.abs(curve[3].x - exit.x);
    for (const point of samples) lanes.occupy(point, isSteep ? HEADINGS.bottom : HEADINGS.right, target);
    const start = dotOf(arrow, exit);
    return { arrow, start, path: `M${pair(start)} L${pair(exit)} C${curve.slice(1).map(pair).join(" ")}` };
  }
  return undefined;
}

/**
 * An arrow's first exit is kept for it. Another will do only if no other arrow arrives there.
 * @param {Arrow} arrow
 * @param {Lanes} lanes
 * @param {number} target
 */
function freeExits(arrow, lanes, target) {
  return exitsOf(arrow).filter((exit, i) => i === 0 || !lanes.isTaken(exit, target));
}

/**
 * The Bézier curve to a target that faces an exit.
 * @param {Arrow} arrow
 * @param {import("./lanes.js").Gate} exit
 * @returns {Point[] | undefined}
 */
function sweep({ box, target, targetCell }, exit) {
  if (exit.heading === HEADINGS.bottom) {
    const end = { x: middleOf(target).x + GRID * Math.sign(exit.x - middleOf(target).x), y: target.y };
    const drop = end.y - exit.y;
    if (drop < 2 * GRID) return undefined;
    return [exit, { x: exit.x, y: exit.y + drop * 0.4 }, { x: (end.x + exit.x) / 2, y: end.y - drop * 0.6 }, end];
  }
  if (targetCell && targetCell.extent.width < target.width) return undefined;
  const isLevel = box.holder?.name === target.holder?.name && exit.y > target.y && exit.y < bottomOf(target);
  const y = targetCell ? middleOf(shifted(targetCell, target)).y : isLevel ? exit.y : target.y + ROW / 2;
  const goesRight = exit.heading === HEADINGS.right;
  const end = { x: goesRight ? target.x : rightOf(target), y };
  const reach = (end.x - exit.x) * (goesRight ? 1 : -1);
  if (reach < 2 * GRID || Math.abs(y - exit.y) > STEEPEST_SWEEP * reach) return undefined;
  const pull = (end.x - exit.x) * 0.55;
  return [exit, { x: exit.x + pull, y: exit.y }, { x: end.x - pull * 1.2, y }, end];
}

/**
 * Points along a curve, without those so near its ends that they are bound to be beside a box.
 * @param {Point[]} curve
 */
function samplesOf([a, b, c, d]) {
  const count = Math.ceil((2 * distance(a, d)) / SAMPLE_SPACING);
  const isUpright = a.x === b.x;
  /** @type {(point: Point, end: Point) => boolean} */
  const isAway = (point, end) => Math.abs(isUpright ? point.y - end.y : point.x - end.x) > GRID / 2;
  return Array.from({ length: count }, (_, i) => {
    const t = i / count;
    const [p, q, r, s] = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
    return { x: p * a.x + q * b.x + r * c.x + s * d.x, y: p * a.y + q * b.y + r * c.y + s * d.y };
  }).filter((point) => isAway(point, a) && isAway(point, d));
}

/**
 * @param {Arrow} arrow
 * @param {Lanes} lanes
 * @param {number} target
 * @returns {Route[]}
 */
function detour(arrow, lanes, target) {
  const points = lanes.route(freeExits(arrow, lanes, target), entrancesOf(arrow), arrow.target, target);
  if (!points.length) return [];
  const start = dotOf(arrow, points[0]);
  const corners = points.filter(
    (_, i) => points[i - 1]?.x !== points[i + 1]?.x && points[i - 1]?.y !== points[i + 1]?.y,
  );
  const turns = corners.slice(1, -1).map((corner, i) => {
    const [from, to] = [corners[i], corners[i + 2]].map((other) => towards(corner, other));
    return `L${pair(from)} Q${pair(corner)} ${pair(to)}`;
  });
  return [{ arrow, start, path: `M${pair(start)} ${turns.join(" ")} L${pair(points[points.length - 1])}` }];
}

/**
 * Where the rounding of a corner begins, on the way to the next one.
 * @param {Point} corner
 * @param {Point} other
 */
function towards(corner, other) {
  const share = Math.min(0.5, CORNER / distance(corner, other));
  return { x: corner.x + (other.x - corner.x) * share, y: corner.y + (other.y - corner.y) * share };
}

/**
 * @param {Point} a
 * @param {Point} b
 */
function distance(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** @param {Point} point */
function pair({ x, y }) {
  return `${Math.round(x * 10) / 10},${Math.round(y * 10) / 10}`;
}
