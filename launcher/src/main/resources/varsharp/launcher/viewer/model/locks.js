// Who owns each lock, and who waits for it.

import { obtain } from "../collections.js";
import { extendSeries, startSeries, valueAt } from "./series.js";

export class Locks {
  /** @type {Map<string, {lock: Value, owners: Series<number>}>} By the lock's name; 0 is no owner. */
  byName = new Map();
  /** @type {Map<number, Series<TraceEvent | undefined>>} What each thread has asked for and not yet got. */
  wishes = new Map();

  /**
   * @param {TraceEvent} event
   * @param {number} time
   */
  record(event, time) {
    const { how, thread } = event;
    const { owners } = obtain(this.byName, `${event.value}`, () => ({ lock: event, owners: startSeries(-1, 0) }));
    const wishes = obtain(this.wishes, thread, () => startSeries(-1, undefined));
    extendSeries(wishes, time, how === "asked" ? event : undefined);
    if (how === "taken") extendSeries(owners, time, thread);
    // The next owner may be reported before the last has finished letting go.
    if (how === "released" && owners.values.at(-1) === thread) extendSeries(owners, time, 0);
  }

  /**
   * The lock that a thread wants and another owns.
   * @param {number} thread
   * @param {number} time
   */
  awaitedBy(thread, time) {
    const wishes = this.wishes.get(thread);
    const lock = wishes && valueAt(wishes, time);
    const owners = lock && this.byName.get(`${lock.value}`)?.owners;
    return owners && valueAt(owners, time) ? lock : undefined;
  }

  /**
   * @param {number} thread
   * @param {number} time
   */
  ownedBy(thread, time) {
    return [...this.byName.values()].filter(({ owners }) => valueAt(owners, time) === thread).map(({ lock }) => lock);
  }

  /**
   * Who owns an object's lock over time, if anybody ever does.
   * @param {Holder} holder
   */
  ownersOf(holder) {
    return holder.kind === "frame" ? undefined : this.byName.get(holder.label)?.owners;
  }
}
