// What exists at one time, and what holds it.

import { valueAt } from "./series.js";

/**
 * @param {{born: number, died: number}} thing
 * @param {number} time
 */
export function isAlive(thing, time) {
  return thing.born <= time && time < thing.died;
}

/**
 * @param {Run} run
 * @param {number} time
 * @returns {Picture}
 */
export function pictureAt(run, time) {
  const running = new Set();
  const stacks = [...run.stops[time].stacks].map(([thread, top]) => {
    const calls = [];
    for (let call = /** @type {Call | undefined} */ (top); call; call = call.caller) {
      calls.push(call);
      running.add(call.frame);
    }
    return { thread, calls: calls.reverse() };
  });
  stacks.sort((a, b) => a.thread - b.thread);
  /** @type {Picture} */
  const picture = { time, statics: [], stacks, heap: [] };
  for (const holder of run.holders.values()) {
    if (holder.born > time) break;
    if (holder.died <= time || running.has(holder) || staysInFrame(holder)) continue;
    (holder.kind === "statics" ? picture.statics : picture.heap).push(holder);
  }
  return picture;
}

/**
 * A closure that no delegate ever captures serves only local functions, and .NET keeps it on the stack.
 * @param {Holder} holder
 */
export function staysInFrame(holder) {
  return holder.kind === "closure" && !holder.variables.some((each) => each.capturedBy || each.left !== undefined);
}

/**
 * The variables of a holder that exist at a time. A frame also lists those in its closures that are in scope.
 * @param {Holder} holder
 * @param {number} time
 */
export function variablesAt(holder, time) {
  const own = holder.variables.filter((variable) => isAlive(variable, time));
  const closures = holder.closures.filter((closure) => isAlive(closure, time));
  const captured = closures.flatMap((closure) => closure.variables).filter((each) => isInScope(each, time));
  return captured.length ? [...own, ...captured].sort((a, b) => Number(a.key) - Number(b.key)) : own;
}

/**
 * @param {Variable} variable
 * @param {number} time
 */
export function isInScope(variable, time) {
  return isAlive(variable, time) && time < (variable.left ?? Infinity);
}

/**
 * Each holder that another refers to, with the name of what refers to it.
 * @param {Run} run
 * @param {Holder} holder
 * @param {number} time
 */
export function referencesOf(run, holder, time) {
  /** @type {{name: string, target: Holder}[]} */
  const found = [];
  /** @type {(name: string, value: Value) => void} */
  const addValue = (name, value) => {
    for (const id of value.refs ?? []) {
      const target = run.holders.get(id);
      if (target) found.push({ name, target });
    }
  };
  /** @type {(variable: Variable, prefix: string) => void} */
  const addVariable = (variable, prefix) => {
    const name = prefix + variable.name;
    const aliased = variable.targets && valueAt(variable.targets, time);
    if (variable.owner !== holder && !staysInFrame(variable.owner)) found.push({ name, target: variable.owner });
    else if (aliased) found.push({ name, target: aliased.owner });
    else if (variable.elements) variable.elements.forEach((element) => addVariable(element, ""));
    else if (variable.fields.length) variable.fields.forEach((field) => addVariable(field, `${name}.`));
    else addValue(name, valueAt(variable.values, time));
  };
  variablesAt(holder, time).forEach((variable) => addVariable(variable, ""));
  valueAt(holder.rows, time).forEach((row) => addValue(row.name === "this" ? row.name : "", row));
  return found;
}

/**
 * Walks the heap breadth first from the statics and the stacks, the innermost frames first.
 * @param {Run} run
 * @param {Picture} picture
 * @param {number} limit how many holders of the heap to find
 * @returns {Map<Holder, {from?: Holder, name: string, depth: number}>} how each holder was reached
 */
export function reachHolders(run, picture, limit) {
  const calls = picture.stacks.flatMap((stack) => stack.calls).reverse();
  const roots = [...calls.map((call) => call.frame), ...picture.statics];
  /** @type {Map<Holder, {from?: Holder, name: string, depth: number}>} */
  const reached = new Map(roots.map((root) => [root, { name: "", depth: 0 }]));
  for (const [from, { depth }] of reached) {
    for (const { name, target } of referencesOf(run, from, picture.time)) {
      if (reached.size >= limit + roots.length) return reached;
      if (isAlive(target, picture.time) && !reached.has(target)) reached.set(target, { from, name, depth: depth + 1 });
    }
  }
  return reached;
}

/**
 * The chain of holders from a root to a variable, or undefined when only something hidden holds it.
 * @param {Run} run
 * @param {Variable} variable
 * @param {number} time
 */
export function pathTo(run, variable, time) {
  const reached = reachHolders(run, pictureAt(run, time), Infinity);
  const parts = [];
  let name = variable.name;
  for (let holder = /** @type {Holder | undefined} */ (variable.owner); holder;) {
    const way = reached.get(holder);
    if (!way) return undefined;
    parts.push(name === "" || name.startsWith("[") ? holder.label + name : `${holder.label}.${name}`);
    ({ name, from: holder } = way);
  }
  parts.reverse();
  return parts.length > 8 ? [...parts.slice(0, 4), "…", ...parts.slice(-3)] : parts;
}
