// The rows that a thread's innermost frame has besides its variables.

import { isAlive } from "../model/series.js";
import { banner } from "./entries.js";

/**
 * @param {import("./entries.js").Entries} entries
 * @param {number} thread
 */
export function threadRows(entries, thread) {
  return [...outcomeRows(entries, thread), ...contentionRows(entries, thread)];
}

/**
 * What a frame is about to hand to its caller.
 * @param {import("./entries.js").Entries} entries
 * @param {number} thread
 * @returns {Entry[]}
 */
function outcomeRows(entries, thread) {
  const { run, time } = entries;
  const { kind, event, thrown, thread: running } = run.stops[time];
  if (thread !== running || !event) return [];
  if (thrown && kind !== "step") {
    const value = { value: run.holders.get(thrown.object)?.label ?? thrown.type, refs: [thrown.object] };
    return [{ ...entries.ofValue("outcome", "throws", value, kind === "throw"), style: "failed" }];
  }
  if (kind !== "return" || event.value === undefined) return [];
  return [entries.ofValue("outcome", event.how === "suspended" ? "yields" : "returns", event, true)];
}

/**
 * The locks that a thread owns or waits for, and any value that it has read and will write back too late.
 * @param {import("./entries.js").Entries} entries
 * @param {number} thread
 * @returns {Entry[]}
 */
function contentionRows(entries, thread) {
  const { run, time } = entries;
  const { locks } = run;
  const awaited = locks.awaitedBy(thread, time);
  // An object's box names its lock's owner, but a string or a type has no box.
  const boxless = locks.ownedBy(thread, time).filter((lock) => !lock.refs);
  const state = boxless.map((lock) => entries.ofValue(`owns ${lock.value}`, "owns lock", lock, false));
  if (awaited) {
    const isNew = time === 0 || !locks.awaitedBy(thread, time - 1);
    state.push({ ...entries.ofValue(`waits ${thread}`, "waits for lock", awaited, isNew), style: "locked" });
  }
  for (const update of run.lostUpdates) {
    if (update.read.thread !== thread || !isAlive(update, time)) continue;
    const { variable, read, staleFrom, born, lost } = update;
    const key = `read ${thread} ${variable.key}`;
    const entry = entries.ofValue(key, `read ${variable.name}`, read, time === born);
    const warning = banner(`${key} stale`, `stale: thread ${lost.thread} wrote ${lost.value}`, "failed");
    state.push(...(time < staleFrom ? [entry] : [{ ...entry, style: "failed" }, warning]));
  }
  return state;
}
