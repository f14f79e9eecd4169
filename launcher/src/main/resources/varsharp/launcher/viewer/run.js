// Turns the trace's events into stops, and into a history for each variable and holder.

import { extendSeries, startSeries } from "./series.js";

/** @param {TraceEvent[]} events */
export function buildRun(events) {
  const builder = new RunBuilder();
  for (const event of events) builder.accept(event);
  return builder.run;
}

/** @param {TraceEvent} event */
function leavesScope(event) {
  return event.event === "extend" || event.event === "free" || event.event === "end";
}

class RunBuilder {
  /** @type {Run} */
  run = { stops: [], variables: new Map(), holders: new Map(), output: [], notes: [], report: "", truncated: false };
  /** @type {Map<number, Call>} */
  stacks = new Map();
  /** @type {TraceEvent[]} */
  changes = [];
  /**
   * Ends wait here for the next event: if that is a return, its stop comes first and still shows the frame.
   * @type {TraceEvent[]}
   */
  leaving = [];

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
    if (event.event === "return") this.stop("return", event);
    for (const waiting of this.leaving) this.apply(waiting);
    this.leaving.length = 0;
    if (event.event === "step") this.stop("step", event);
    else if (event.event === "outcome") this.finish(event);
    else this.apply(event);
    if (event.event === "word") this.stop("word", event);
  }

  /**
   * @param {Stop["kind"]} kind
   * @param {TraceEvent} [event]
   */
  stop(kind, event) {
    const last = this.run.stops.at(-1);
    this.run.stops.push({
      kind,
      step: event?.step ?? last?.step ?? 0,
      part: kind === "step" || !last ? 0 : last.part + 1,
      thread: event?.thread ?? last?.thread ?? 1,
      event,
      stacks: this.stacks,
      changes: this.changes,
      outputCount: this.run.output.length,
    });
    this.changes = [];
  }

  /** @param {TraceEvent} outcome */
  finish(outcome) {
    this.run.report = outcome.text;
    this.run.truncated = outcome.how === "truncated";
    this.stop("exit");
  }

  /** @param {TraceEvent} event */
  apply(event) {
    this.changes.push(event);
    const variable = this.variable(event.id, event.index);
    if (variable) this.change(variable, event);
    const holder = this.run.holders.get(event.object);
    switch (event.event) {
      case "new":
        return this.addHolder(event);
      case "contents":
        return holder && extendSeries(holder.rows, this.time, event.rows);
      case "free":
        if (holder) holder.died = this.time;
        return;
      case "create":
        return this.addVariable(event);
      case "call":
      case "return":
        return this.moveStack(event, holder);
      case "output":
        return this.run.output.push(event.text);
      case "note":
        return this.run.notes.push({ time: this.time, event });
    }
  }

  /**
   * @param {Variable} variable
   * @param {TraceEvent} event
   */
  change(variable, event) {
    switch (event.event) {
      case "write":
        this.assign(variable, event.whole ?? event);
        break;
      case "word":
        if (event.access === "write") this.assign(variable, { ...event, torn: event.word < event.words });
        break;
      case "alias":
        if (variable.targets) extendSeries(variable.targets, this.time, this.variable(event.aliasOf, event.aliasIndex));
        this.assign(variable, event);
        break;
      case "capture":
        if (!variable.capturedBy?.includes(event.by)) (variable.capturedBy ??= []).push(event.by);
        break;
      case "extend":
        variable.left = this.time;
        variable.heldBy = event.heldBy;
        break;
      case "end":
        variable.died = this.time;
        variable.end = event;
        break;
    }
  }

  /**
   * @param {Variable} variable
   * @param {Value} value
   */
  assign(variable, value) {
    extendSeries(variable.values, this.time, value);
    value.fields?.forEach((field, i) => variable.fields[i] && this.assign(variable.fields[i], field));
  }

  /** @param {TraceEvent} event */
  addHolder({ object: id, kind, label, owner }) {
    const frame = this.run.holders.get(owner);
    const rows = startSeries(-1, []);
    /** @type {Holder} */
    const holder = { id, kind, label, born: this.time, died: Infinity, variables: [], rows, frame, closures: [] };
    frame?.closures.push(holder);
    this.run.holders.set(id, holder);
  }

  /** @param {TraceEvent} event */
  addVariable(event) {
    const { id, name, path, category, type, declared, count } = event;
    const owner = /** @type {Holder} */ (this.run.holders.get(event.owner));
    const parent = this.variable(event.parent);
    const life = { born: this.time, died: Infinity, values: startSeries(this.time, /** @type {Value} */ (event)) };
    /** @type {Variable} */
    const variable = { key: `${id}`, name, path, category, type, declared, owner, parent, fields: [], count, ...life };
    if (event.aliasOf !== undefined) {
      variable.targets = startSeries(this.time, this.variable(event.aliasOf, event.aliasIndex));
    }
    (parent?.fields ?? owner.variables).push(variable);
    this.run.variables.set(id, variable);
    if (count !== undefined) variable.elements = new Map();
    event.elements?.forEach((value, index) => this.addElement(variable, index, value));
  }

  /**
   * @param {Variable} array
   * @param {number} index
   * @param {Value} value
   */
  addElement(array, index, value) {
    const names = { key: `${array.key}[${index}]`, name: `[${index}]`, path: `${array.owner.label}[${index}]` };
    const element = { ...array, ...names, elements: undefined, values: startSeries(array.born, value) };
    array.elements?.set(index, element);
    return element;
  }

  /**
   * @param {number} [id]
   * @param {number} [index]
   */
  variable(id, index) {
    const variable = id === undefined ? undefined : this.run.variables.get(id);
    if (!variable?.elements || index === undefined) return variable;
    return variable.elements.get(index) ?? this.addElement(variable, index, variable.values.values[0]);
  }

  /**
   * Stops share their stacks, so a change makes a new map.
   * @param {TraceEvent} event
   * @param {Holder} [frame]
   */
  moveStack(event, frame) {
    const current = this.stacks.get(event.thread);
    const depth = (current?.depth ?? 0) + 1;
    const next = event.event === "call" && frame ? { frame, caller: current, depth } : current?.caller;
    this.stacks = new Map(this.stacks);
    if (next) this.stacks.set(event.thread, next);
    else this.stacks.delete(event.thread);
  }
}
