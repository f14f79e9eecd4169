// Finds writes that were worked out from a stale value: `count++`, or `copy = count; ...; count = copy + 1`.

import { obtain } from "../collections.js";

/** @typedef {{read: TraceEvent, time: number, writesBefore: number}} Reading */

export class LostUpdateFinder {
  /** @type {LostUpdate[]} */
  found = [];
  /** @type {Map<number, Map<Variable, Reading>>} The shared values that each thread's statement has used so far. */
  used = new Map();
  /** @type {Map<Variable, Map<Variable, Reading>>} The shared values that went into each local. */
  carried = new Map();
  /** @type {Map<Variable, {write: TraceEvent, time: number}[]>} The writes of each shared variable that was read. */
  writes = new Map();

  /** @param {number} thread */
  startStatement(thread) {
    this.used.delete(thread);
  }

  /**
   * @param {TraceEvent} event
   * @param {Variable | undefined} variable
   * @param {number} time
   */
  access(event, variable, time) {
    if (!variable) return;
    if (event.event === "read") this.read(event, variable, time);
    else if (this.writes.size) this.write(event, variable, time);
  }

  /**
   * @param {TraceEvent} read
   * @param {Variable} variable
   * @param {number} time
   */
  read(read, variable, time) {
    const used = obtain(this.used, read.thread, () => new Map());
    if (variable.owner.kind !== "frame") {
      used.set(variable, { read, time, writesBefore: obtain(this.writes, variable, () => []).length });
    }
    for (const [shared, reading] of this.carried.get(variable) ?? []) {
      if (!used.has(shared)) used.set(shared, reading);
    }
  }

  /**
   * @param {TraceEvent} write
   * @param {Variable} variable
   * @param {number} time
   */
  write(write, variable, time) {
    const used = this.used.get(write.thread);
    if (variable.owner.kind === "frame") {
      // A local that sums many shared values is no copy of one.
      this.carried.set(variable, new Map(used && used.size <= 4 ? used : []));
      return;
    }
    const writes = this.writes.get(variable);
    const reading = used?.get(variable);
    const lost = reading && writes?.[reading.writesBefore];
    // An async method may read on one thread and write on another.
    if (reading && lost && ![reading.read.thread, write.thread].includes(lost.write.thread)) {
      const life = { born: reading.time, staleFrom: lost.time, died: time + 1 };
      this.found.push({ variable, read: reading.read, lost: lost.write, write, ...life });
    }
    writes?.push({ write, time });
  }
}
