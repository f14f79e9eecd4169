// Where an arrow may leave its box, and where it may arrive.

import { bottomOf, GRID, rightOf, shifted } from "../layout/geometry.js";
import { HEADINGS } from "./lanes.js";
import { DOT, ROW } from "./metrics.js";

/** @typedef {import("./lanes.js").Gate} Gate */

const LEFT_EXIT_COST = 60;
/** An arrow that meets a box beside its title is plainly about the whole object. */
const ENTRANCE_COSTS = { title: 0, top: 25, bottom: 45, row: 70, fork: 300 };

/** @param {Rect} rect */
export function middleOf({ x, y, width, height }) {
  return { x: GRID * Math.round((x + width / 2) / GRID), y: GRID * Math.round((y + height / 2) / GRID) };
}

/**
 * @param {Arrow} arrow
 * @returns {Gate[]}
 */
export function exitsOf({ box, cell, pointer, target }) {
  const { x, y } = middleOf(shifted(cell, box));
  if (cell.exits[0] === "bottom") return [{ x, y: bottomOf(box), heading: HEADINGS.bottom, cost: 0 }];
  const right = { x: rightOf(box), y, heading: HEADINGS.right, cost: 0 };
  const left = { x: box.x, y, heading: HEADINGS.left, cost: LEFT_EXIT_COST };
  if (pointer.kind === "key") return [left];
  const isOnlyArrow = cell.pointers.length === 1;
  return cell.exits.includes("left") && isOnlyArrow && box.x > 0 && target.x < box.x ? [right, left] : [right];
}

/**
 * Where an arrow's dot goes: in its cell, unless the way from there to the exit would cross text.
 * @param {Arrow} arrow
 * @param {Point} exit
 */
export function dotOf({ box, cell }, exit) {
  const place = shifted(cell, box);
  if (cell.exits[0] === "bottom") return { x: exit.x, y: place.y + ROW / 2 };
  const isAtEdge = exit.x === rightOf(box) && exit.x - rightOf(place) < GRID;
  return isAtEdge ? { x: rightOf(place) - DOT / 2 - 2, y: exit.y } : exit;
}

/**
 * @param {Arrow} arrow
 * @returns {Gate[]}
 */
export function entrancesOf({ target, targetCell }) {
  /** @type {Gate[]} */
  const gates = [];
  /** @type {(y: number, cost: number) => void} */
  const addSides = (y, cost) => {
    if (target.x > 0) gates.push({ x: target.x, y, heading: HEADINGS.right, cost });
    gates.push({ x: rightOf(target), y, heading: HEADINGS.left, cost });
  };
  if (targetCell) {
    const place = shifted(targetCell.extent, target);
    const { x, y } = middleOf(place);
    if (place.width < target.width && bottomOf(place) === bottomOf(target)) {
      return [{ x, y: bottomOf(target), heading: HEADINGS.top, cost: 0 }];
    }
    addSides(y, 0);
    return gates;
  }
  const isNode = target.cells.some((cell) => cell.exits[0] === "bottom");
  addSides(target.y + ROW / 2, ENTRANCE_COSTS.title);
  for (let y = target.y + ROW; y < bottomOf(target); y += ROW) addSides(y, ENTRANCE_COSTS.row);
  for (let x = target.x + 2 * GRID; x < rightOf(target) - GRID; x += GRID) {
    gates.push({ x, y: target.y, heading: HEADINGS.bottom, cost: ENTRANCE_COSTS.top });
    gates.push({
      x,
      y: bottomOf(target),
      heading: HEADINGS.top,
      cost: isNode ? ENTRANCE_COSTS.fork : ENTRANCE_COSTS.bottom,
    });
  }
  return gates;
}
