// Reads the events that are about memory into a history for each variable and holder.

import { RowHistory } from "./rows.js";
import { extendSeries, startSeries } from "./series.js";

/** Stands for an element of a long array that was neither recorded at first nor written since. */
const NOT_RECORDED = { value: "?" };

/**
 * @param {number} time
 * @param {TraceEvent} made
 * @returns {Holder}
 */
export function newHolder(time, made) {
  const { object, kind, label } = made;
  return {
    key: `#${object}`,
    kind,
    label,
    name: label.replace(/#\d+$/, ""),
    born: time,
    died: Infinity,
    variables: [],
    living: 0,
    mostLiving: 0,
    closures: [],
    out: [],
    into: [],
    made,
  };
}

/**
 * Such as `[2]` or `[1,0]`.
 * @param {number} index
 * @param {number[]} lengths
 */
export function elementName(index, lengths) {
  const indexes = [];
  for (const length of lengths.slice(1).reverse()) {
    indexes.unshift(index % length);
    index = Math.floor(index / length);
  }
  return `[${[index, ...indexes]}]`;
}

/**
 * An element of a long array, which gets a variable of its own when it is first needed.
 * @param {Variable} array
 * @param {number} index
 * @returns {Variable}
 */
export function elementOf(array, index) {
  let element = array.elements?.get(index);
  if (!element) {
    const { made, owner, born } = array;
    const name = elementName(index, owner.made.lengths ?? []);
    const values = startSeries(born, made.elements ? (made.elements[index] ?? NOT_RECORDED) : made);
    const names = { key: `${array.key}[${index}]`, name, path: owner.label + name };
    element = { ...array, ...names, index, elements: undefined, values };
    array.elements?.set(index, element);
  }
  return element;
}

export class MemoryReader {
  /** @type {Map<number, Variable>} */
  variables = new Map();
  /** @type {Map<number, Holder>} */
  holders = new Map();

  /**
   * @param {TraceEvent} event
   * @param {number} time the first stop that shows its effect
   */
  apply(event, time) {
    const variable = this.variable(event.id, event.index);
    const holder = this.holders.get(event.object);
    if (event.event === "new") this.addHolder(event, time);
    else if (event.event === "create") this.addVariable(event, time);
    else if (variable) this.changeVariable(variable, event, time);
    else if (holder) changeHolder(holder, event, time);
  }

  /**
   * @param {number} [id]
   * @param {number} [index]
   */
  variable(id, index) {
    const variable = id === undefined ? undefined : this.variables.get(id);
    return variable?.elements && index !== undefined ? elementOf(variable, index) : variable;
  }

  /**
   * @param {TraceEvent} event
   * @param {number} time
   */
  addHolder(event, time) {
    const holder = newHolder(time, event);
    holder.frame = this.holders.get(event.owner);
    holder.frame?.closures.push(holder);
    this.holders.set(event.object, holder);
  }

  /**
   * @param {TraceEvent} made
   * @param {number} time
   */
  addVariable(made, time) {
    const { id, name, path, category, type } = made;
    const owner = /** @type {Holder} */ (this.holders.get(made.owner));
    const parent = this.variable(made.parent);
    /** @type {Variable} */
    const variable = {
      key: `${id}`,
      name,
      path,
      category,
      type,
      owner,
      parent,
      fields: [],
      index: parent?.index ?? owner.variables.length,
      born: time,
      died: Infinity,
      values: startSeries(time, /** @type {Value} */ (made)),
      made,
    };
    if (made.aliasOf !== undefined) variable.targets = startSeries(time, this.variable(made.aliasOf, made.aliasIndex));
    (parent?.fields ?? owner.variables).push(variable);
    countLiving(owner, 1);
    this.variables.set(id, variable);
    if (made.count !== undefined) variable.elements = new Map();
    made.elements?.forEach((value, index) => value.refs && elementOf(variable, index));
  }

  /**
   * @param {Variable} variable
   * @param {TraceEvent} event
   * @param {number} time
   */
  changeVariable(variable, event, time) {
    switch (event.event) {
      case "write":
        return write(variable, event.whole ?? event, time);
      case "word":
        if (event.access === "write") write(variable, { ...event, torn: event.word < event.words }, time);
        return;
      case "alias":
        if (variable.targets) extendSeries(variable.targets, time, this.variable(event.aliasOf, event.aliasIndex));
        return write(variable, event, time);
      case "capture":
        if (!variable.capturedBy?.includes(event.by)) (variable.capturedBy ??= []).push(event.by);
        return;
      case "extend":
        variable.left = time;
        return;
      case "end":
        for (const each of [variable, ...(variable.elements?.values() ?? [])]) {
          each.died = time;
          each.end = event;
        }
        return countLiving(variable.owner, -1);
    }
  }
}

/**
 * @param {Holder} holder
 * @param {TraceEvent} event
 * @param {number} time
 */
function changeHolder(holder, event, time) {
  if (event.event === "contents") {
    const index = (holder.rows ??= new RowHistory()).record(time, event);
    if (time > holder.born) noteWrite(holder, index, time);
  } else if (event.event === "free") {
    holder.died = time;
    holder.end = event;
  } else if (event.event === "return" && event.how === "suspended") {
    const hasStarted = holder.pauses !== undefined || event.step > holder.made.step;
    extendSeries((holder.pauses ??= startSeries(-1, 0)), time, hasStarted ? event.line : 0);
  }
}

/**
 * A frame lists the variables of its closures too.
 * @param {Holder} holder
 * @param {number} change
 */
function countLiving(holder, change) {
  holder.living += change;
  holder.mostLiving = Math.max(holder.mostLiving, holder.living);
  if (holder.frame) countLiving(holder.frame, change);
}

/**
 * @param {Variable} variable
 * @param {Value} value
 * @param {number} time
 */
function write(variable, value, time) {
  assign(variable, value, time);
  noteWrite(variable.owner, variable.index, time);
}

/**
 * @param {Variable} variable
 * @param {Value} value
 * @param {number} time
 */
function assign(variable, value, time) {
  extendSeries(variable.values, time, value);
  value.fields?.forEach((field, i) => variable.fields[i] && assign(variable.fields[i], field, time));
}

/**
 * @param {Holder} holder
 * @param {number} index
 * @param {number} time
 */
function noteWrite(holder, index, time) {
  extendSeries((holder.writes ??= startSeries(-1, 0)), time, index);
}
