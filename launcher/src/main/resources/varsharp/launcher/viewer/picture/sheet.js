// Puts entries into a box from the top down: as the rows of a table, or as lines of cells.

import { DOT, fitted, PADDING, ROW, textWidth } from "./metrics.js";

/** Cells are all as wide as the widest, unless that leaves short values lost in them. */
const WIDEST_EVEN_CELL = 80;

export class Sheet {
  /** @type {Label[]} */
  labels = [];
  /** @type {Cell[]} */
  cells = [];
  height = 0;

  /** @param {number} width */
  constructor(width) {
    this.width = width;
  }

  /**
   * @param {string} text
   * @param {string} remark left out if there is no room
   */
  title(text, remark = "") {
    const room = this.width - 2 * PADDING;
    this.label(PADDING, fitted(text, room), "title");
    if (!text.endsWith(remark) && textWidth(`${text} ${remark}`) <= room)
      this.label(this.width - PADDING, remark, "remark end");
    this.height += ROW;
  }

  /**
   * @param {Entry[]} entries
   * @param {number} cellWidth
   */
  table(entries, cellWidth) {
    for (const entry of entries) {
      const extent = { x: 0, y: this.height, width: this.width, height: ROW };
      if (entry.style.startsWith("banner")) {
        this.cell(entry, extent, extent, ["right"]);
      } else {
        const needed = textWidth(entry.text) + 8 + (entry.pointers.length ? DOT : 0);
        const spare = this.width - 2 * PADDING - 3 - textWidth(entry.name);
        // A value may take the room that its own name leaves, and a long name may take what its value does not need.
        const width = Math.max(
          Math.min(Math.max(Math.min(cellWidth, WIDEST_EVEN_CELL), needed), spare),
          Math.min(needed, this.width / 2),
        );
        const x = this.width - 3 - width;
        this.label(PADDING, fitted(entry.name, x - 2 * PADDING + 1), "name");
        this.cell(entry, { ...extent, x, width }, extent, ["right", "left"]);
      }
      this.height += ROW;
    }
  }

  /**
   * A line of names, each over a column.
   * @param {string[]} names
   * @param {number} left
   * @param {number} cellWidth
   */
  columnNames(names, left, cellWidth) {
    names.forEach((name, i) => this.label(left + (i + 0.5) * cellWidth, fitted(name, cellWidth), "index middle"));
    this.height += ROW;
  }

  /**
   * Named cells along the foot of a box, whose arrows go down to the children of a tree's node.
   * @param {Entry[]} entries
   */
  forks(entries) {
    const cellWidth = this.width / entries.length;
    this.columnNames(
      entries.map(({ name }) => name),
      0,
      cellWidth,
    );
    this.line(
      entries.map((entry) => (entry.pointers.length ? { ...entry, text: "" } : entry)),
      0,
      cellWidth,
      "bottom",
    );
  }

  /**
   * A line of cells.
   * @param {Entry[]} entries
   * @param {number} left
   * @param {number} cellWidth
   * @param {Side} exit
   */
  line(entries, left, cellWidth, exit) {
    entries.forEach((entry, i) => {
      const extent = { x: left + i * cellWidth, y: this.height, width: cellWidth, height: ROW };
      this.cell(entry, { ...extent, x: extent.x + 2, width: cellWidth - 4 }, extent, [exit]);
    });
    this.height += ROW;
  }

  /**
   * @param {number} x
   * @param {string} text
   * @param {string} style
   */
  label(x, text, style) {
    if (text) this.labels.push({ x, y: this.height, text, style });
  }

  /**
   * @param {Entry} entry
   * @param {Rect} rect
   * @param {Rect} extent
   * @param {Side[]} exits
   */
  cell(entry, rect, extent, exits) {
    const text = fitted(
      entry.text,
      rect.width - (rect === extent ? 2 * PADDING : 3) - (entry.pointers.length ? DOT : 0),
    );
    this.cells.push({ ...entry, ...rect, text, extent, exits });
  }
}
