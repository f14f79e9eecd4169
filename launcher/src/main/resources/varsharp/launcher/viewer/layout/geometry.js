import { largest } from "../collections.js";

export const GRID = 10;

/** @param {number} length */
export function snap(length) {
  return Math.ceil(length / GRID) * GRID;
}

/** @param {Rect} rect */
export function rightOf(rect) {
  return rect.x + rect.width;
}

/** @param {Rect} rect */
export function bottomOf(rect) {
  return rect.y + rect.height;
}

/**
 * @template {Point} T
 * @param {T} thing
 * @param {Point} by
 * @returns {T}
 */
export function shifted(thing, by) {
  return { ...thing, x: thing.x + by.x, y: thing.y + by.y };
}

/**
 * The smallest rectangle around some others.
 * @param {Rect[]} rects at least one
 * @returns {Rect}
 */
export function around(rects) {
  const x = rects.reduce((least, rect) => Math.min(least, rect.x), Infinity);
  const y = rects.reduce((least, rect) => Math.min(least, rect.y), Infinity);
  return { x, y, width: largest(rects, (r) => rightOf(r) - x), height: largest(rects, (r) => bottomOf(r) - y) };
}
