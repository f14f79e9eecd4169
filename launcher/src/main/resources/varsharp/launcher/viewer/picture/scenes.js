// Puts the picture of a stop together: the boxes, the arrows between them, and what the eye should be led to.

import { obtain } from "../collections.js";
import { grouped } from "../dom.js";
import { GRID, shifted, snap } from "../layout/geometry.js";
import { HeapLayout } from "../layout/heap-layout.js";
import { Roles } from "../layout/roles.js";
import { Seating } from "../layout/seating.js";
import { isAlive } from "../model/series.js";
import { homeOf, isVariable, needsHeapSpace, runningFrames } from "../model/state.js";
import { banner } from "./entries.js";
import { caption, Faces } from "./faces.js";
import { Forms } from "./forms.js";
import { PADDING, ROW, textWidth } from "./metrics.js";
import { StackColumn } from "./stacks.js";

/** Between the stack and the heap. */
const FEWEST_LANES = 6;
const MOST_LANES = 10;
const HEAP_TOP = 50;
/** What the picture's pane on a projector shows at the smallest readable scale. */
const SCREEN = { width: 1080, height: 760 };
const NARROW = 760;
const PHASES_SURVEYED = 24;

export class Scenes {
  /** @type {Set<string>} */
  unfolded = new Set();
  /** @type {Map<number, number>} */
  stackHeights = new Map();

  /** @param {Run} run */
  constructor(run) {
    const objects = [...run.holders.values()].filter(needsHeapSpace);
    const roles = new Roles(objects, run.stops.length);
    const seating = new Seating(objects, (link) => roles.shapes(link));
    this.run = run;
    this.forms = new Forms(run, roles, this.unfolded);
    this.stack = new StackColumn(run, this.forms);
    this.origin = {
      x: this.stack.width + GRID * Math.max(FEWEST_LANES, Math.min(MOST_LANES, this.stack.mostArrows)),
      y: HEAP_TOP,
    };
    const room = { width: SCREEN.width - this.origin.x, height: SCREEN.height - HEAP_TOP };
    this.layout = new HeapLayout(seating, roles, (holder) => this.forms.of(holder), room, run.stops.length);
  }

  /** Whether the picture is so narrow throughout that it can spare the source some room. */
  isNarrow() {
    const { starts } = this.layout.seating;
    /** @param {Arrangement} heap */
    const isNarrow = (heap) => !heap.crowd && this.origin.x + heap.width <= NARROW;
    return starts.length <= PHASES_SURVEYED && starts.every((_, index) => isNarrow(this.layout.phase(index)));
  }

  /** @param {string} key of a long collection or a deep stack */
  toggleFold(key) {
    if (!this.unfolded.delete(key)) this.unfolded.add(key);
    this.forms.known.clear();
    this.layout.phases.clear();
  }

  /**
   * @param {number} time
   * @param {Subject} [chosen]
   * @returns {Scene}
   */
  at(time, chosen) {
    const faces = new Faces(this.run, this.forms, time);
    const column = this.stack.boxes(faces);
    const heap = this.layout.at(time, () => this.wanted(time, column, chosen));
    const running = runningFrames(this.run.stops[time]);
    /** @param {Holder} holder */
    const isOnHeap = (holder) => isAlive(holder, time) && !running.has(holder);
    const objects = [...heap.plots.values()]
      .filter(({ holder }) => isOnHeap(holder))
      .map(({ holder, x, y }) => shifted({ ...faces.onHeap(holder), x, y }, this.origin));
    const total = heap.crowd?.filter(isOnHeap).length ?? 0;
    const title = total > objects.length ? `Heap: ${objects.length} of ${grouped(total)} objects` : "Heap";
    const heading = caption(banner("heap", title, "heading"), snap(textWidth(title) + 2 * PADDING));
    const boxes = [...column, { ...heading, x: this.origin.x, y: 0 }, ...objects];
    const arrows = arrowsBetween(boxes);
    const stackHeight = obtain(this.stackHeights, heap.first, () => this.stack.heightBetween(heap.first, heap.last));
    const extent = {
      width: this.origin.x + Math.max(heap.width, heading.width) + GRID,
      height: Math.max(stackHeight, HEAP_TOP + heap.height + GRID),
    };
    return { boxes, arrows, extent, ...attention(boxes, arrows) };
  }

  /**
   * The objects to draw first when there are too many: the chosen one, those that changed, and those in use.
   * @param {number} time
   * @param {Box[]} column
   * @param {Subject} [chosen]
   */
  wanted(time, column, chosen) {
    const { holders, variables, stops } = this.run;
    const changed = stops[time].changes
      .toReversed()
      .flatMap(({ id, object }) => variables.get(id) ?? holders.get(object) ?? []);
    const inUse = column.toReversed().flatMap((box) => box.cells.flatMap((cell) => cell.pointers));
    const subjects = [...(chosen ? [chosen] : []), ...changed, ...inUse.map((pointer) => pointer.holder)];
    return [...new Set(subjects.map((subject) => (isVariable(subject) ? homeOf(subject) : subject)))];
  }
}

/**
 * @param {Box[]} boxes
 * @returns {Arrow[]}
 */
function arrowsBetween(boxes) {
  const byHolder = new Map(boxes.map((box) => [box.holder, box]));
  return boxes.flatMap((box) =>
    box.cells.flatMap((cell) =>
      cell.pointers.flatMap((pointer) => {
        const target = byHolder.get(pointer.holder);
        const targetCell = pointer.kind === "alias" ? target?.cells.find(({ key }) => key === pointer.to) : undefined;
        if (!target) cell.text ||= "…";
        return target ? [{ box, cell, pointer, target, targetCell }] : [];
      }),
    ),
  );
}

/**
 * @param {Box[]} boxes
 * @param {Arrow[]} arrows
 */
function attention(boxes, arrows) {
  const touched = boxes.filter((box) => box.changed || box.cells.some((cell) => cell.changed)).reverse();
  const changed = touched.flatMap((box) => [
    ...box.cells.filter((cell) => cell.changed).map((cell) => shifted(cell.extent, box)),
    ...(box.changed ? [{ x: box.x, y: box.y, width: box.width, height: ROW }] : []),
  ]);
  const running = boxes.filter((box) => box.style.includes("running"));
  const targets = arrows.filter(({ cell }) => cell.changed).map(({ target }) => target);
  const inUse = arrows.filter(({ box }) => running.includes(box)).map(({ target }) => target);
  return { changed, context: [...touched, ...targets, ...running, ...inUse] };
}
