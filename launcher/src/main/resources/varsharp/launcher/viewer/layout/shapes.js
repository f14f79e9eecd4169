// Gives one tree of the forest its shape: a list is a row, a tree grows down, and all else spreads to the right.

import { largest } from "../collections.js";
import { around, bottomOf, rightOf, shifted, snap } from "./geometry.js";

const SIBLING_GAP = 20;
const LEVEL_GAP = 40;
const HANGING_GAP = 30;
const FANNING_GAP = 40;
const INDENT = 20;
/** A taller column goes on to the right. */
const TALLEST_COLUMN = 740;
/** A list is one row if that is no more than this many screens wide. */
const LONGEST_ROW = 1.15;

export class Shaper {
  /**
   * @param {boolean} isTangled whether many arrows cross the forest, and need lanes between the boxes
   * @param {number} screen the width of the room for the heap
   */
  constructor(isTangled, screen) {
    this.screen = screen;
    this.arrowGap = isTangled ? 60 : 40;
    this.stackingGap = isTangled ? 40 : 20;
  }

  /**
   * @param {Sprig} sprig
   * @param {number} room the width to keep within, where that is possible
   * @returns {Plot[]} with the sprig's own first, and the corner of them all at the origin
   */
  shape(sprig, room) {
    const chain = [];
    for (
      let each = /** @type {Sprig | undefined} */ (sprig);
      each;
      each = each.children.find((c) => c.way === "next")
    ) {
      chain.push(each);
    }
    const plots = chain.length > 1 ? this.row(chain, room) : this.spread(sprig, room);
    const { x, y } = around(plots);
    return moved(plots, -x, -y);
  }

  /**
   * The nodes of a list side by side, each with whatever else it holds below it.
   * @param {Sprig[]} chain
   * @param {number} room
   */
  row(chain, room) {
    const links = chain.map((sprig, i) => {
      const others = sprig.children.filter((child) => child !== chain[i + 1]);
      return [plotOf(sprig), ...moved(this.columns(others, room), 0, sprig.size.height + HANGING_GAP)];
    });
    const widths = links.map((plots) => around(plots).width + this.arrowGap);
    const { screen } = this;
    const limit = widths.reduce((sum, width) => sum + width) > screen * LONGEST_ROW ? screen + this.arrowGap : Infinity;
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
   * @param {number} room
   */
  columns(sprigs, room) {
    const shapes = sprigs.map((sprig) => this.shape(sprig, room));
    const heights = shapes.map((plots) => around(plots).height + this.stackingGap);
    const total = heights.reduce((sum, height) => sum + height, 0);
    const widest = largest(shapes, (plots) => around(plots).width + this.arrowGap);
    const limit = Math.max(TALLEST_COLUMN, Math.sqrt(total * widest));
    /** @type {Plot[]} */
    const placed = [];
    let x = 0;
    let y = 0;
    shapes.forEach((plots, i) => {
      if (y > 0 && y + heights[i] > limit) [x, y] = [largest(placed, rightOf) + this.arrowGap, 0];
      placed.push(...moved(plots, x, y));
      y += heights[i];
    });
    return placed;
  }

  /**
   * An object, what it holds to its right, and its branches below. What would run off the screen hangs below instead.
   * @param {Sprig} sprig
   * @param {number} room
   */
  spread(sprig, room) {
    const own = plotOf(sprig);
    const beside = sprig.children.filter((child) => child.way !== "branch");
    const hangs = beside.length <= 2 && sprig.size.height < TALLEST_COLUMN / 4 && this.breadth(sprig) > room;
    const held = this.columns(beside, room - (hangs ? INDENT : own.width + this.arrowGap));
    // Arrows that fan out far need more room to turn.
    const gap =
      this.arrowGap + Math.min(FANNING_GAP, snap(beside.length > 2 ? largest(held, (plot) => plot.y) / 10 : 0));
    const [x, y] = hangs ? [INDENT, own.height + HANGING_GAP] : [clearance([own], held, gap), 0];
    const top = [own, ...moved(held, x, y)];
    const branches = sprig.children.filter((child) => child.way === "branch");
    return branches.length
      ? [...top, ...moved(this.branches(own, branches), 0, largest(top, bottomOf) + LEVEL_GAP)]
      : top;
  }

  /**
   * How wide a sprig is with all that it holds to its right, counting only the first box of each list or tree.
   * @param {Sprig} sprig
   * @returns {number}
   */
  breadth({ size, children }) {
    return (
      size.width + largest(children, (child) => (child.way === "beside" ? this.arrowGap + this.breadth(child) : 0))
    );
  }

  /**
   * Subtrees side by side, centred on their parent.
   * @param {Plot} parent
   * @param {Sprig[]} branches
   */
  branches(parent, branches) {
    /** @type {Plot[]} */
    const below = [];
    const middles = branches.map((branch) => {
      const shape = this.shape(branch, Infinity);
      const plots = moved(shape, -shape[0].x, 0);
      const x = clearance(below, plots, SIBLING_GAP);
      below.push(...moved(plots, x, 0));
      return x + shape[0].width / 2;
    });
    // An only child hangs to its own side.
    const lean = branches.length === 1 ? (branches[0].branch * (parent.width + SIBLING_GAP)) / 2 : 0;
    return moved(below, snap(parent.width / 2 + lean - (middles[0] + middles[middles.length - 1]) / 2 - 5), 0);
  }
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
  const areLevel = (a, b) => a.y < bottomOf(b) + SIBLING_GAP && b.y < bottomOf(a) + SIBLING_GAP;
  return largest(fixed, (a) => largest(plots, (b) => (areLevel(a, b) ? rightOf(a) + gap - b.x : 0)));
}
