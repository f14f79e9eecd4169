// Questions about one moment of a run.

import { changedAt, isAlive, valueAt } from "./series.js";

/**
 * A closure that no delegate ever captures serves only local functions, and .NET keeps it on the stack.
 * @param {Holder} holder
 */
export function staysInFrame(holder) {
  return holder.kind === "closure" && !holder.variables.some((each) => each.capturedBy || each.left !== undefined);
}

/**
 * The holder in whose box a variable is drawn.
 * @param {Variable} variable
 */
export function homeOf({ owner }) {
  return owner.frame && staysInFrame(owner) ? owner.frame : owner;
}

/**
 * The text of the lambda that a delegate was made from, if it was.
 * @param {Holder} holder
 */
export function lambdaText({ kind, rows }) {
  const second = kind === "delegate" ? rows?.all[1] : undefined;
  return second?.value === "" ? second.name : undefined;
}

/**
 * A lambda that captures nothing and that only queries hold is written in their boxes, and needs none of its own.
 * @param {Holder} holder
 */
export function isSpeltOut(holder) {
  const { out, into } = holder;
  return (
    lambdaText(holder) !== undefined &&
    !out.length &&
    into.length > 0 &&
    into.every(({ row }) => row?.name === "lambda")
  );
}

/**
 * Whether a holder is ever drawn on the heap. A frame is while it is suspended.
 * @param {Holder} holder
 */
export function needsHeapSpace(holder) {
  if (holder.born >= holder.died || holder.kind === "statics" || isSpeltOut(holder)) return false;
  return holder.kind === "frame" ? holder.pauses !== undefined : !staysInFrame(holder);
}

/**
 * @param {Variable} variable
 * @param {number} time
 */
export function isInScope(variable, time) {
  return isAlive(variable, time) && time < (variable.left ?? Infinity);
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
  return captured.length ? [...own, ...captured].sort((a, b) => a.made.id - b.made.id) : own;
}

/**
 * A variable's value. A struct's is put together from its fields, which are written on their own.
 * @param {Variable} variable
 * @param {number} time
 * @returns {Value}
 */
export function contentAt(variable, time) {
  const whole = valueAt(variable.values, time);
  if (!variable.fields.length) return whole;
  const isTuple = variable.type.startsWith("(");
  const parts = variable.fields.map((field) => contentAt(field, time));
  const texts = parts.map(({ value }, i) => (isTuple ? "" : `${variable.fields[i].name}=`) + (value ?? "unassigned"));
  const refs = parts.flatMap((part) => part.refs ?? []);
  const value = isTuple ? `(${texts.join(", ")})` : `{${texts.join(", ")}}`;
  return { value, refs: refs.length ? refs : undefined, fields: parts, torn: whole.torn };
}

/**
 * Whether a variable has just been given a value. The zeroes that a new object starts with do not count.
 * @param {Variable} variable
 * @param {number} time
 * @returns {boolean}
 */
export function wasWritten(variable, time) {
  if (variable.fields.length) return variable.fields.some((field) => wasWritten(field, time));
  const { values, owner } = variable;
  if (!changedAt(values, time) || valueAt(values, time).value === null) return false;
  return time > variable.born || values.times[1] === time || owner.kind === "frame" || owner.kind === "closure";
}

/**
 * A thread's calls, the outermost first.
 * @param {Call} top
 */
export function callsUnder(top) {
  const calls = [];
  for (let call = /** @type {Call | undefined} */ (top); call; call = call.caller) calls.push(call);
  return calls.reverse();
}

/**
 * The frames that are on some thread's stack.
 * @param {Stop} stop
 */
export function runningFrames(stop) {
  return new Set([...stop.stacks.values()].flatMap(callsUnder).map((call) => call.frame));
}

/**
 * @param {Subject} subject
 * @returns {subject is Variable}
 */
export function isVariable(subject) {
  return "category" in subject;
}

/**
 * Whether an object is the program's data, and not the machinery around it: a delegate, a query, a task.
 * @param {Holder} holder
 */
export function isData(holder) {
  return holder.kind === "object" || isCollection(holder);
}

/**
 * Whether a holder has items: an array, or a collection of the library.
 * @param {Holder} holder
 */
export function isCollection({ kind, rows }) {
  return kind === "array" || Boolean(rows?.shape);
}

/**
 * An array's length, or the most items that a collection ever has.
 * @param {Holder} holder
 */
export function mostItemsOf({ rows, variables }) {
  return rows?.mostItems ?? variables[0]?.made.count ?? variables.length;
}

/**
 * Where a frame that is off the stack has got to.
 * @param {Holder} frame
 * @param {number} time
 */
export function pauseWords({ pauses }, time) {
  const line = pauses && valueAt(pauses, time);
  return line ? `suspended at line ${line}` : "not started";
}

/**
 * Whether a row of a library's object is about its inner workings, and not what the object is for.
 * @param {{name?: string}} row
 */
export function isIncidental({ name }) {
  return name === "continuation" || name === "current";
}
