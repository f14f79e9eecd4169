// Gives one tree of the forest its shape: a list is a row, a tree grows down, and all else spreads to the right.

import { largest } from "../collections.js";
import { around, bottomOf, rightOf, shifted, snap } from "./geometry.js";

const ARROW_GAP = 40;
const STACKING_GAP = 20;
const SIBLING_GAP = 20;
const LEVEL_GAP = 40;
/** A longer row goes on below, and a taller column to the right, since a screen is neither endless nor narrow. */
const LONGEST_ROW = 1000;
const WRAPPED_ROW = 860;
const TALLEST_COLUMN = 740;

/**
 * @param {Sprig} sprig
 * @returns {Plot[]} with the sprig's own first, and the corner of them all at the origin
 */
export function shapeOf(sprig) {
  const chain = [];
  for (let each = /** @type {Sprig | undefined} */ (sprig); each; each = each.children.find((c) => c.way === "next")) {
    chain.push(each);
  }
  return atOrigin(chain.length > 1 ? row(chain) : spread(sprig));
}

/** @param {Plot[]} plots */
function atOrigin(plots) {
  const { x, y } = around(plots);
  return moved(plots, -x, -y);
}

/**
 * @param {Plot[]} plots
 * @param {number} x
 * @param {number} y
 */
function moved(plots, x, y) {
  return plots.map((plot) => shifted(plot, { x, y }));
}

/** @param {Sprig} sprig */
function plotOf({ holder, size }) {
  return { holder, x: 0, y: 0, width: size.width, height: size.height };
}

/**
 * How far right some plots must go to be clear of others. They may slide in under an overhang.
 * @param {Plot[]} fixed
 * @param {Plot[]} plots
 * @param {number} gap
 */
function clearance(fixed, plots, gap) {
  /** @type {(a: Plot, b: Plot) => boolean} */
  const areLevel = (a, b) => a.y < bottomOf(b) + STACKING_GAP && b.y < bottomOf(a) + STACKING_GAP;
  return largest(fixed, (a) => largest(plots, (b) => (areLevel(a, b) ? rightOf(a) + gap - b.x : 0)));
}

/**
 * The nodes of a list side by side, each with whatever else it holds below it.
 * @param {Sprig[]} chain
 */
function row(chain) {
  const links = chain.map((sprig, i) => {
    const held = columns(sprig.children.filter((child) => child !== chain[i + 1]));
    return [plotOf(sprig), ...moved(held, 0, sprig.size.height + LEVEL_GAP - 10)];
  });
  const widths = links.map((plots) => around(plots).width + ARROW_GAP);
  const limit = widths.reduce((sum, width) => sum + width) > LONGEST_ROW ? WRAPPED_ROW : Infinity;
  /** @type {Plot[]} */
  const placed = [];
  let x = 0;
  let y = 0;
  links.forEach((plots, i) => {
    if (x > 0 && x + widths[i] > limit) [x, y] = [0, largest(placed, bottomOf) + LEVEL_GAP];
    placed.push(...moved(plots, x, y));
    x += widths[i];
  });
  return placed;
}

/**
 * Some sprigs one below another, in as few columns as fit a screen.
 * @param {Sprig[]} sprigs
 */
function columns(sprigs) {
  const shapes = sprigs.map(shapeOf);
  const heights = shapes.map((plots) => around(plots).height + STACKING_GAP);
  const total = heights.reduce((sum, height) => sum + height, 0);
  const widest = largest(shapes, (plots) => around(plots).width + ARROW_GAP);
  const limit = Math.max(TALLEST_COLUMN, Math.sqrt(total * widest));
  /** @type {Plot[]} */
  const placed = [];
  let x = 0;
  let y = 0;
  shapes.forEach((plots, i) => {
    if (y > 0 && y + heights[i] > limit) [x, y] = [largest(placed, rightOf) + ARROW_GAP, 0];
    placed.push(...moved(plots, x, y));
    y += heights[i];
  });
  return placed;
}

/**
 * An object, what it holds to its right, and its branches below.
 * @param {Sprig} sprig
 */
function spread(sprig) {
  const own = plotOf(sprig);
  const held = columns(sprig.children.filter((child) => child.way !== "branch"));
  const top = [own, ...moved(held, clearance([own], held, ARROW_GAP), 0)];
  const branches = sprig.children.filter((child) => child.way === "branch");
  if (!branches.length) return top;
  /** @type {Plot[]} */
  const below = [];
  const middles = branches.map((branch) => {
    const shape = shapeOf(branch);
    const plots = moved(shape, -shape[0].x, 0);
    const x = clearance(below, plots, SIBLING_GAP);
    below.push(...moved(plots, x, 0));
    return x + shape[0].width / 2;
  });
  // An only child hangs to its own side.
  const lean = branches.length === 1 ? (branches[0].branch * (own.width + SIBLING_GAP)) / 2 : 0;
  const x = snap(own.width / 2 + lean - (middles[0] + middles[middles.length - 1]) / 2 - 5);
  return [...top, ...moved(below, x, largest(top, bottomOf) + LEVEL_GAP)];
}
