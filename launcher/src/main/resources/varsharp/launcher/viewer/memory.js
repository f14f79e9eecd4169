// The picture of memory: statics and stacks on the left, and the heap in columns by distance from them.

import { drawArrows } from "./arrows.js";
import { Boxes } from "./boxes.js";
import { byId, grouped, make, reveal } from "./dom.js";
import { pictureAt, reachHolders } from "./picture.js";

const HEAP_BOXES = 60;
const INNER_FRAMES = 10;
const COLUMN_GAP = 52;
const ROW_GAP = 18;
const SMALLEST_SCALE = 0.72;

/**
 * @param {Run} run
 * @param {number} time
 * @param {Variable} [selected]
 */
export function showMemory(run, time, selected) {
  const picture = pictureAt(run, time);
  const boxes = new Boxes(time, selected);
  byId("canvas").style.scale = "1";
  const statics = picture.statics.map((holder) => boxes.holder(holder));
  const stacks = picture.stacks.flatMap((stack) => drawStack(stack, boxes, run.stops[time]));
  byId("roots").replaceChildren(...(statics.length ? [make("h3", "", "Statics"), ...statics] : []), ...stacks);
  drawHeap(run, picture, boxes);
  drawArrows(byId("arrows"), boxes.links, boxes.anchors);
  const pane = byId("memory");
  shrinkToFit(byId("canvas"), pane);
  const focus =
    pane.querySelector(".selected") ?? pane.querySelector(".value.changed") ?? pane.querySelector(".running");
  if (focus) reveal(pane, focus);
}

/**
 * Shrinks a wide picture only as far as it stays readable; beyond that it scrolls.
 * @param {HTMLElement} canvas
 * @param {HTMLElement} pane
 */
function shrinkToFit(canvas, pane) {
  const scale = Math.max(SMALLEST_SCALE, Math.min(1, pane.clientWidth / canvas.offsetWidth));
  canvas.style.scale = `${scale}`;
  canvas.style.marginRight = `${(scale - 1) * canvas.offsetWidth}px`;
}

/**
 * @param {Picture["stacks"][0]} stack
 * @param {Boxes} boxes
 * @param {Stop} stop
 */
function drawStack({ thread, calls }, boxes, stop) {
  const folded = Math.max(0, calls.length - INNER_FRAMES - 1);
  const shown = [calls[0], ...calls.slice(1 + folded)];
  const frames = shown.map((call) => boxes.call(call, thread === stop.thread && call === calls.at(-1)));
  if (folded) frames.splice(1, 0, make("div", "more", `${grouped(folded)} more calls`));
  return [make("h3", "", thread === 1 && stop.stacks.size === 1 ? "Stack" : `Stack of thread ${thread}`), ...frames];
}

/**
 * @param {Run} run
 * @param {Picture} picture
 * @param {Boxes} boxes
 */
function drawHeap(run, picture, boxes) {
  const reached = reachHolders(run, picture, HEAP_BOXES);
  const inHeap = new Set(picture.heap);
  const linked = [...reached.keys()].filter((holder) => inHeap.has(holder));
  const unlinked = picture.heap.filter((holder) => !reached.has(holder)).slice(0, HEAP_BOXES - linked.length);
  /** @type {{holder: Holder, box: HTMLElement}[][]} */
  const columns = [];
  for (const holder of [...linked, ...unlinked]) {
    const column = Math.min((reached.get(holder)?.depth ?? 1) - 1, columns.length);
    (columns[column] ??= []).push({ holder, box: boxes.holder(holder) });
  }
  const rest = picture.heap.length - linked.length - unlinked.length;
  byId("heap-title").textContent = rest ? `Heap (${grouped(rest)} more objects are not drawn)` : "Heap";
  byId("heap").replaceChildren(...columns.flat().map(({ box }) => box));
  placeColumns(columns, boxes.links);
}

/**
 * Puts each box as level as it can be with the first arrow that leads to it.
 * @param {{holder: Holder, box: HTMLElement}[][]} columns
 * @param {Link[]} links
 */
function placeColumns(columns, links) {
  const heap = byId("heap");
  const origin = heap.getBoundingClientRect().top;
  // Everything is measured before anything moves, so the browser lays the page out once.
  const sources = links.map(({ from, to }) => ({ to, box: from.closest(".box"), y: from.getBoundingClientRect().top }));
  const sizes = new Map(columns.flat().map(({ box }) => [box, box.getBoundingClientRect()]));
  /** @type {Map<Element | null, number>} */
  const tops = new Map();
  let left = 0;
  let height = 0;
  for (const column of columns) {
    const wishes = column.map(({ holder, box }) => {
      const source = sources.find(
        (each) => each.to === `#${holder.id}` && (tops.has(each.box) || !heap.contains(each.box)),
      );
      return { box, top: source ? source.y - origin + (tops.get(source.box) ?? 0) - 4 : undefined };
    });
    let bottom = 0;
    for (const { box, top } of wishes.sort((a, b) => (a.top ?? Number.MAX_VALUE) - (b.top ?? Number.MAX_VALUE))) {
      const y = Math.max(bottom, top ?? 0);
      tops.set(box, y);
      box.style.translate = `${left}px ${y}px`;
      bottom = y + (sizes.get(box)?.height ?? 0) + ROW_GAP;
    }
    left += Math.max(...column.map(({ box }) => sizes.get(box)?.width ?? 0)) + COLUMN_GAP;
    height = Math.max(height, bottom);
  }
  heap.style.width = `${left}px`;
  heap.style.height = `${height}px`;
}
