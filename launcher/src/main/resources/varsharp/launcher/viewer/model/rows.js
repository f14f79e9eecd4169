// The rows of one object over time. They are kept as splices, so a long list that changes often stays small.

import { entryAt } from "./series.js";

const SPLICES_PER_COPY = 64;

export class RowHistory {
  /** `sequence`, `set` or `map` for a collection, and otherwise empty. */
  shape = "";
  /** @type {HeldRow[]} Every row that there ever was. */
  all = [];
  mostRows = 0;
  mostItems = 0;
  /** @type {number[]} */
  times = [];
  /** @type {{start: number, removed: number, added: HeldRow[], count: number, result?: HeldRow[]}[]} */
  splices = [];
  /** @type {HeldRow[]} */
  latest = [];

  /**
   * @param {number} time
   * @param {TraceEvent} event
   * @returns {number} the index of the last row that it changed
   */
  record(time, { rows, count, start = 0, removed = this.latest.length }) {
    const gone = this.latest.slice(start, start + removed);
    const added = rows.map((row, i) => {
      if (gone[i] && isSameRow(gone[i], row)) return gone[i];
      const fresh = Object.assign(row, { born: time, died: Infinity, index: start + i });
      this.all.push(fresh);
      return fresh;
    });
    gone.forEach((row, i) => row !== added[i] && (row.died = time));
    this.latest.splice(start, removed, ...added);
    const result = this.splices.length % SPLICES_PER_COPY ? undefined : [...this.latest];
    if (count !== undefined) this.shape = rows.length ? shapeOf(rows[0]) : this.shape || "sequence";
    this.times.push(time);
    this.splices.push({ start, removed, added, count: count ?? this.latest.length, result });
    this.mostRows = Math.max(this.mostRows, this.latest.length);
    this.mostItems = Math.max(this.mostItems, this.mostRows, count ?? 0);
    const lastFresh = added.findLastIndex((row) => row.born === time);
    return start + Math.max(0, lastFresh);
  }

  /**
   * @param {number} time
   * @returns {{rows: HeldRow[], count: number}} `count` includes items that were not recorded
   */
  at(time) {
    if (time < this.times[0]) return { rows: [], count: 0 };
    const last = entryAt(this.times, time);
    const first = last - (last % SPLICES_PER_COPY);
    const rows = [...(this.splices[first].result ?? [])];
    for (const { start, removed, added } of this.splices.slice(first + 1, last + 1)) {
      rows.splice(start, removed, ...added);
    }
    return { rows, count: this.splices[last].count };
  }
}

/** @param {Row} item */
function shapeOf({ key, name }) {
  return key ? "map" : name === "item" ? "set" : "sequence";
}

/**
 * @param {Row} a
 * @param {Row} b
 */
function isSameRow(a, b) {
  const isNamedAlike = a.name === b.name || (!a.key && a.name?.startsWith("[") && b.name?.startsWith("["));
  return isNamedAlike && a.value === b.value && a.string === b.string && `${a.refs}` === `${b.refs}`;
}
