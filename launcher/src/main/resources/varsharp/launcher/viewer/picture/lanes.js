// A grid over the picture, and the cheapest way along it that touches no box (A*).

import { around, bottomOf, GRID, rightOf } from "../layout/geometry.js";
import { Frontier } from "./frontier.js";

const BORDER = 4 * GRID;
const STEP_COST = 10;
const SHARED_STEP_COST = 8;
const BEND_COST = 35;
const CROSSING_COST = 30;
const OVERLAP_COST = 70;
const HUGGING_COST = 3;
/** Overrating the rest of the way keeps the search narrow, for a route that is a little longer at worst. */
const HASTE = 1.25;
const BLOCKED = 2;
const BESIDE_BOX = 1;

/** Headings count clockwise from "right", so the lowest bit tells across from along. */
export const HEADINGS = { right: 0, bottom: 1, left: 2, top: 3 };
export const STEPS = [
  { x: GRID, y: 0 },
  { x: 0, y: GRID },
  { x: -GRID, y: 0 },
  { x: 0, y: -GRID },
];

/** @typedef {Point & {heading: number, cost: number}} Gate A point on a box's edge, and the way an arrow goes there. */

export class Lanes {
  /** @param {Rect[]} boxes */
  constructor(boxes) {
    const { x, y, width, height } = around(boxes);
    this.left = x - BORDER;
    this.top = y - BORDER;
    this.columns = (width + 2 * BORDER) / GRID + 1;
    const size = this.columns * ((height + 2 * BORDER) / GRID + 1);
    this.strides = [1, this.columns, -1, -this.columns];
    this.ground = new Uint8Array(size).fill(BLOCKED);
    /** For each point, across and down: the target of the arrow that runs there, or 0. */
    this.traffic = new Uint16Array(2 * size);
    // Lanes pass right of the picture and below it, since above and left of it they would be out of view.
    this.fill({ x, y, width: width + BORDER - GRID, height: height + BORDER - GRID }, 0, 0);
    for (const box of boxes) {
      if (box.x > x && box.y > y) this.fill(box, GRID, BESIDE_BOX);
    }
    for (const box of boxes) this.fill(box, 0, BLOCKED);
  }

  /**
   * @param {Rect} rect
   * @param {number} margin
   * @param {number} ground
   */
  fill(rect, margin, ground) {
    for (let y = rect.y - margin; y <= bottomOf(rect) + margin; y += GRID) {
      this.ground.fill(ground, this.index({ x: rect.x - margin, y }), this.index({ x: rightOf(rect) + margin, y }) + 1);
    }
  }

  /** @param {Point} point */
  index({ x, y }) {
    return Math.round((y - this.top) / GRID) * this.columns + Math.round((x - this.left) / GRID);
  }

  /** @param {number} index */
  point(index) {
    return { x: this.left + (index % this.columns) * GRID, y: this.top + Math.floor(index / this.columns) * GRID };
  }

  /** @param {Point} point */
  isClear(point) {
    return this.ground[this.index(point)] !== BLOCKED;
  }

  /**
   * Whether an arrow to another target runs just outside a gate.
   * @param {Gate} gate
   * @param {number} target
   */
  isTaken(gate, target) {
    return ![0, target].includes(
      this.traffic[2 * (this.index(gate) + this.strides[gate.heading]) + (gate.heading & 1)],
    );
  }

  /**
   * Notes that an arrow passes a point.
   * @param {Point} point
   * @param {number} heading
   * @param {number} target
   */
  occupy(point, heading, target) {
    this.traffic[2 * this.index(point) + (heading & 1)] ||= target;
  }

  /**
   * @param {Gate[]} exits
   * @param {Gate[]} entrances
   * @param {Rect} goal the box that the entrances are on
   * @param {number} target arrows to one target may share a lane
   * @returns {Point[]} every point of the way, or none if the exits are walled in
   */
  route(exits, entrances, goal, target) {
    const ends = new Map(entrances.map((gate) => [4 * this.index(gate) + gate.heading, gate.cost]));
    /** @type {Map<number, number>} For each point and heading, the one before it on the cheapest way there. */
    const cameFrom = new Map();
    const frontier = new Frontier();
    /** @type {(state: number, heading: number, cost: number) => void} */
    const advance = (state, heading, cost) => {
      const index = (state >> 2) + this.strides[heading];
      const next = 4 * index + heading;
      const isEnd = this.ground[index] === BLOCKED;
      if (isEnd ? !ends.has(next) : cameFrom.has(next)) return;
      const turns = heading !== (state & 3);
      // An arrow's head needs a straight run, so the last bend comes no later than two steps from the end.
      const total =
        cost +
        (turns ? BEND_COST * (isEnd ? 2 : 1) : 0) +
        (isEnd ? (ends.get(next) ?? 0) : this.toll(index, heading, target));
      frontier.push({ state: next, from: state, cost: total, estimate: total + HASTE * this.distance(index, goal) });
    };
    for (const gate of exits) advance(4 * this.index(gate) + gate.heading, gate.heading, gate.cost);
    for (let visit = frontier.pop(); visit; visit = frontier.pop()) {
      const { state, from, cost } = visit;
      if (cameFrom.has(state)) continue;
      cameFrom.set(state, from);
      if (this.ground[state >> 2] === BLOCKED) return this.take(state, cameFrom, target);
      for (const turn of [0, 1, 3]) advance(state, (state + turn) & 3, cost);
    }
    return [];
  }

  /**
   * @param {number} index
   * @param {number} heading
   * @param {number} target
   */
  toll(index, heading, target) {
    const along = this.traffic[2 * index + (heading & 1)];
    const across = this.traffic[2 * index + 1 - (heading & 1)];
    if (along === target) return SHARED_STEP_COST;
    const crowding = (along ? OVERLAP_COST : 0) + (across && across !== target ? CROSSING_COST : 0);
    return STEP_COST + crowding + this.ground[index] * HUGGING_COST;
  }

  /**
   * @param {number} index
   * @param {Rect} goal
   */
  distance(index, goal) {
    const { x, y } = this.point(index);
    return Math.max(0, goal.x - x, x - rightOf(goal)) + Math.max(0, goal.y - y, y - bottomOf(goal));
  }

  /**
   * @param {number} last
   * @param {Map<number, number>} cameFrom
   * @param {number} target
   */
  take(last, cameFrom, target) {
    const points = [];
    for (let state = /** @type {number | undefined} */ (last); state !== undefined; state = cameFrom.get(state)) {
      points.push(this.point(state >> 2));
      this.occupy(points[points.length - 1], state, target);
    }
    return points.reverse();
  }
}
