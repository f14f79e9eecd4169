// Finds room for groups of objects, leaving each where it was if it can.

import { largest } from "../collections.js";
import { bottomOf, rightOf } from "./geometry.js";

const GAP_BESIDE = 50;
const GAP_BELOW = 30;
/** Staying put is given up when packing afresh would make an overflowing picture this much smaller. */
const WORTH_REPACKING = 1.1;

/**
 * @param {(Size & {wish?: Point})[]} groups
 * @param {Size} room what a screen shows of the heap at the smallest readable scale
 * @returns {Rect[]}
 */
export function pack(groups, room) {
  const kept = place(groups, room, true);
  const overflow = largest(kept, (rect) => fullness(rect, room));
  if (overflow <= 1 || !groups.some((group) => group.wish)) return kept;
  const fresh = place(groups, room, false);
  const freshOverflow = largest(fresh, (rect) => fullness(rect, room));
  return freshOverflow <= 1 || freshOverflow * WORTH_REPACKING < overflow ? fresh : kept;
}

/**
 * How much of the room a picture takes that reaches as far as a rectangle; over 1 if it does not fit.
 * @param {Rect} rect
 * @param {Size} room
 */
export function fullness(rect, room) {
  return Math.max(rightOf(rect) / room.width, bottomOf(rect) / room.height);
}

/**
 * @param {(Size & {wish?: Point})[]} groups
 * @param {Size} room
 * @param {boolean} grantsWishes
 */
function place(groups, room, grantsWishes) {
  /** @type {Rect[]} */
  const taken = [];
  /** @param {Rect} rect */
  const take = (rect) => (taken.push(rect), rect);
  return groups
    .map(({ width, height, wish }) => {
      const rect = grantsWishes && wish && { x: wish.x, y: wish.y, width, height };
      return rect && isFree(rect, taken) ? take(rect) : undefined;
    })
    .map((rect, i) => rect ?? take(firstFit(groups[i], taken, room)));
}

/**
 * @param {Rect} rect
 * @param {Rect[]} taken
 */
function isFree(rect, taken) {
  return taken.every(
    (other) =>
      rect.x >= rightOf(other) + GAP_BESIDE ||
      other.x >= rightOf(rect) + GAP_BESIDE ||
      rect.y >= bottomOf(other) + GAP_BELOW ||
      other.y >= bottomOf(rect) + GAP_BELOW,
  );
}

/**
 * The leftmost free place, which is nearest to the stack, among those that do not make the picture smaller.
 * @param {Size} size
 * @param {Rect[]} taken
 * @param {Size} room
 */
function firstFit({ width, height }, taken, room) {
  const corners = taken.flatMap((other) => [
    { x: 0, y: bottomOf(other) + GAP_BELOW },
    { x: other.x, y: bottomOf(other) + GAP_BELOW },
    { x: rightOf(other) + GAP_BESIDE, y: other.y },
    { x: rightOf(other) + GAP_BESIDE, y: 0 },
  ]);
  const enough = Math.max(
    0.75,
    largest(taken, (other) => fullness(other, room)),
  );
  const choices = [{ x: 0, y: 0 }, ...corners].map(({ x, y }) => {
    const rect = { x, y, width, height };
    return { rect, cost: Math.max(enough, fullness(rect, room)) };
  });
  choices.sort((a, b) => a.cost - b.cost || a.rect.x - b.rect.x || a.rect.y - b.rect.y);
  return /** @type {{rect: Rect}} */ (choices.find(({ rect }) => isFree(rect, taken))).rect;
}
