// Turns the trace's events into the stops of a run.

import { obtain } from "../collections.js";
import { addLinks } from "./links.js";
import { Locks } from "./locks.js";
import { LostUpdateFinder } from "./lost-updates.js";
import { MemoryReader } from "./memory.js";
import { extendSeries, startSeries } from "./series.js";
import { StringObjects } from "./strings.js";

/**
 * @param {Iterable<TraceEvent>} events
 * @param {boolean} withStrings whether strings are objects of their own
 */
export function buildRun(events, withStrings) {
  const builder = new RunBuilder();
  const strings = withStrings ? new StringObjects(builder.run.holders) : undefined;
  for (const event of events) {
    strings?.link(event);
    builder.accept(event);
  }
  addLinks(builder.run);
  strings?.settleLives();
  return builder.run;
}

/** @param {TraceEvent} event */
function leavesScope(event) {
  return event.event === "extend" || event.event === "free" || event.event === "end";
}

class RunBuilder {
  memory = new MemoryReader();
  lostUpdates = new LostUpdateFinder();
  /** @type {Run} */
  run = {
    stops: [],
    variables: this.memory.variables,
    holders: this.memory.holders,
    threads: new Map(),
    locks: new Locks(),
    lostUpdates: this.lostUpdates.found,
    output: [],
    notes: [],
    ending: "ended",
    report: "",
    end: 0,
  };
  /** @type {Map<number, Call>} */
  stacks = new Map();
  /** @type {TraceEvent[]} */
  changes = [];
  /**
   * Ends wait here for the next event: if that is a return, its stop comes first and still shows the frame.
   * @type {TraceEvent[]}
   */
  leaving = [];
  /** @type {TraceEvent | undefined} The last read, write or use of a lock since the last stop. */
  access;
  /** @type {Map<number, TraceEvent>} Each thread's last `throw`. */
  thrown = new Map();

  /** The first stop that shows the effect of the event being read. */
  get time() {
    return this.run.stops.length;
  }

  /** @param {TraceEvent} event */
  accept(event) {
    if (leavesScope(event)) {
      if (event.reason !== "exit") this.leaving.push(event);
      return;
    }
    if (event.event === "outcome") return this.finish(event);
    if (this.access && this.access.thread !== event.thread) this.stop("switch", this.access);
    if (event.event === "return") this.stop("return", event);
    this.applyLeaving();
    if (event.event === "step") this.stop("step", event);
    else this.apply(event);
    if (event.event === "word" || event.event === "throw") this.stop(event.event, event);
  }

  applyLeaving() {
    for (const waiting of this.leaving) this.apply(waiting);
    this.leaving.length = 0;
  }

  /**
   * @param {Stop["kind"]} kind
   * @param {TraceEvent} [event]
   */
  stop(kind, event) {
    const last = this.run.stops.at(-1);
    const thread = event?.thread ?? last?.thread ?? 1;
    const isUnwinding = last?.thread === thread && (last.kind === "throw" || last.event?.how === "threw");
    if (event) this.moveThread(thread, event);
    if (kind === "step") this.lostUpdates.startStatement(thread);
    this.run.stops.push({
      kind,
      step: Math.max(event?.step ?? 0, last?.step ?? 0),
      part: kind === "step" || !last ? 0 : last.part + 1,
      thread,
      event,
      thrown: kind === "throw" || event?.how === "threw" || isUnwinding ? this.thrown.get(thread) : undefined,
      stacks: this.stacks,
      changes: this.changes,
      outputCount: this.run.output.length,
    });
    this.changes = [];
    this.access = undefined;
  }

  /** @param {TraceEvent} outcome */
  finish({ how, text }) {
    const { run } = this;
    run.ending = how;
    run.report = text;
    const fatal = how === "threw" ? run.stops.findLastIndex((stop) => stop.kind === "throw") : -1;
    if (fatal < 0 || fatal < run.stops.length - 1) {
      this.applyLeaving();
      this.stop("exit");
      run.stops[this.time - 1].thrown = run.stops[fatal]?.event;
    }
    run.end = fatal < 0 ? this.time - 1 : fatal;
  }

  /** @param {TraceEvent} event */
  apply(event) {
    if (event.event !== "read" || event.torn) this.changes.push(event);
    this.memory.apply(event, this.time);
    switch (event.event) {
      case "read":
      case "write":
        this.access = event;
        return this.lostUpdates.access(event, this.memory.variable(event.id, event.index), this.time);
      case "call":
      case "return":
        return this.moveStack(event);
      case "throw":
        return this.thrown.set(event.thread, event);
      case "lock":
        this.access = event;
        return this.run.locks.record(event, this.time);
      case "input":
      case "output":
        return this.run.output.push(event);
      case "note":
        return this.run.notes.push({ time: this.time, event });
    }
  }

  /**
   * @param {number} thread
   * @param {Position} place
   */
  moveThread(thread, place) {
    extendSeries(
      obtain(this.run.threads, thread, () => startSeries(-1, place)),
      this.time,
      place,
    );
  }

  /**
   * Stops share their stacks, so a change makes a new map.
   * @param {TraceEvent} event
   */
  moveStack(event) {
    const frame = this.run.holders.get(event.object);
    const caller = this.stacks.get(event.thread);
    const depth = (caller?.depth ?? 0) + 1;
    const next = event.event === "call" && frame ? { frame, caller, site: event, depth } : caller?.caller;
    const place = event.event === "call" ? event : caller?.site;
    if (place) this.moveThread(event.thread, place);
    this.stacks = new Map(this.stacks);
    if (next) this.stacks.set(event.thread, next);
    else this.stacks.delete(event.thread);
  }
}
