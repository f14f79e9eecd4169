// Draws scenes as SVG. A box keeps its element from one stop to the next, which lets it glide when it moves.

import { byId, drawn } from "../dom.js";
import { isIncidental } from "../model/state.js";
import { DOT, PADDING, ROW } from "./metrics.js";

const BASELINE = 14.7;

export class Painter {
  /** @type {Map<string, {element: SVGElement, box: Box, content: string}>} */
  painted = new Map();

  clear() {
    this.painted.clear();
    byId("boxes").replaceChildren();
    byId("arrows").replaceChildren();
  }

  /**
   * Thickens the arrows of the cell under the pointer, or those that lead to the box under it.
   * @param {string | null | undefined} key
   */
  trace(key) {
    for (const arrow of byId("arrows").querySelectorAll(".arrow")) {
      arrow.classList.toggle(
        "traced",
        [arrow.getAttribute("data-cell"), arrow.getAttribute("data-to")].includes(key ?? ""),
      );
    }
  }

  /**
   * @param {Box[]} boxes
   * @param {Route[]} routes
   * @param {Spotlight} spotlight
   */
  paint(boxes, routes, spotlight) {
    const before = this.painted;
    const aliased = new Set(routes.map(({ arrow }) => arrow.targetCell?.key));
    /** @type {(key: string) => string} */
    const marks = (key) =>
      (key === spotlight.chosen ? " chosen" : spotlight.keys.has(key) ? " holding" : "") +
      (aliased.has(key) ? " aliased" : "");
    let hasMoved = false;
    this.painted = new Map();
    for (const box of boxes) {
      const old = before.get(box.key);
      const element = old?.element ?? byId("boxes").appendChild(drawn("g", "", { "data-key": box.key }));
      const cells = box.cells.map((cell) => [
        cell.key,
        cell.x,
        cell.text,
        cell.style,
        cell.changed,
        cell.hint,
        marks(cell.key),
      ]);
      const content = JSON.stringify([box.width, box.height, box.labels, cells]);
      if (content !== old?.content) element.replaceChildren(...boxParts(box, marks));
      element.setAttribute("class", `box ${box.style}${box.changed ? " changed" : ""}${marks(box.key)}`);
      element.style.transform = `translate(${box.x}px, ${box.y}px)`;
      hasMoved ||= old !== undefined && box.x > 0 && (old.box.x !== box.x || old.box.y !== box.y);
      before.delete(box.key);
      this.painted.set(box.key, { element, box, content });
    }
    for (const { element } of before.values()) element.remove();
    const arrows = routes.map((route) => arrowElement(route, spotlight));
    // Arrows are worked out for where the boxes will be, so they wait for them.
    byId("arrows").replaceChildren(drawn("g", hasMoved ? "delayed" : "", {}, ...arrows));
  }
}

/**
 * @param {Box} box
 * @param {(key: string) => string} marks
 */
function boxParts({ key, holder, width, height, labels, cells }, marks) {
  const cellElements = cells.map((cell) => cellElement(cell, marks(cell.key)));
  if (!holder) return cellElements;
  const [title, ...others] = labels.map(({ x, y, text, style }) => drawn("text", style, { x, y: y + BASELINE }, text));
  const head = drawn(
    "g",
    "head",
    pressable(key, holder.label),
    drawn("rect", "", { width, height: ROW, rx: 4 }),
    title,
  );
  head.append(drawn("title", "", {}, holder.label));
  const outline = { width, height, rx: 4 };
  return [drawn("rect", "body", outline), head, ...others, ...cellElements, drawn("rect", "outline", outline)];
}

/**
 * @param {Cell} cell
 * @param {string} marks
 */
function cellElement(cell, marks) {
  const { x, y, width, extent, style, subject, unfolds } = cell;
  const isBanner = style.startsWith("banner");
  const textX = isBanner ? PADDING : x + (width - (cell.pointers.length ? DOT : 0)) / 2;
  return drawn(
    "g",
    `cell ${style}${cell.changed ? " changed" : ""}${marks}`,
    subject || unfolds ? pressable(cell.key, cell.hint) : { "data-item": cell.key },
    drawn("title", "", {}, cell.hint),
    drawn("rect", "reach", { x: extent.x, y, width: extent.width, height: ROW }),
    drawn("rect", "slot", { x, y: y + 1.5, width, height: ROW - 3, rx: 3 }),
    drawn("text", isBanner ? "" : "middle", { x: textX, y: y + BASELINE }, cell.text),
  );
}

/**
 * @param {string} key
 * @param {string} label
 */
function pressable(key, label) {
  return { "data-item": key, role: "button", tabindex: -1, "aria-label": label };
}

/**
 * @param {Route} route
 * @param {Spotlight} spotlight
 */
function arrowElement({ arrow: { box, cell, pointer, target }, start, path }, spotlight) {
  const isFaint =
    box.style.includes("waiting") ||
    cell.unfolds !== undefined ||
    ["key", "back"].includes(pointer.kind) ||
    (box.holder?.kind === "library" && isIncidental(cell));
  const isLit = cell.key === spotlight.chosen || spotlight.keys.has(`${cell.key}>${target.key}`);
  const style = isLit ? "holding" : cell.changed ? "changed" : isFaint ? "faint" : "";
  return drawn(
    "g",
    `arrow ${pointer.kind} ${style}`,
    { "data-from": box.key, "data-cell": cell.key, "data-to": target.key },
    drawn("path", "", { d: path }),
    drawn("circle", "", { cx: start.x, cy: start.y, r: 3.2 }),
  );
}
