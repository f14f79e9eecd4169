// What each variable and row says in the picture, and where its arrows lead.

import { changedAt, valueAt } from "../model/series.js";
import { contentAt, homeOf, isSpeltOut, lambdaText, wasWritten } from "../model/state.js";

export const CAPTURED = "captured";

/**
 * A reference shows only its target's number, since the arrow says the rest.
 * @param {Row} value
 * @param {Run} run
 */
export function shortText({ name, value, refs, fields }, run) {
  const target = refs?.length === 1 && !fields ? run.holders.get(refs[0]) : undefined;
  if (target?.kind === "closure" || target?.kind === "string") return "";
  if (target && name === "lambda" && lambdaText(target)) return `${lambdaText(target)}`;
  if (target?.kind === "frame") return target.label;
  if (target && (target.label === value || target.kind === "box")) return target.label.slice(target.name.length);
  return value ?? "unassigned";
}

/**
 * A variable's name with the keyword that makes it an alias, and a dot if it is part of a struct.
 * @param {Variable} variable
 * @returns {string}
 */
export function shownName({ name, category, parent, targets, type }) {
  if (parent) return `${/^ */.exec(shownName(parent))?.[0]} .${name}`;
  if (["ref", "out", "in"].includes(category)) return `${category} ${name}`;
  return targets ? `ref ${name}` : name === "(value)" ? type : name;
}

/**
 * @param {Row} row
 * @param {string} shape
 * @param {number} index
 */
export function rowName({ name, key }, shape, index) {
  if (key) return `[${key.value}]`;
  return shape === "sequence" ? `[${index}]` : name === "value" || shape === "set" ? "" : (name ?? "");
}

/** @param {Variable} target */
export function aliasText(target) {
  return target.path.length > 9 ? target.path : `alias of ${target.path}`;
}

/**
 * A line of words across a box.
 * @param {string} key
 * @param {string} text
 * @param {string} style
 * @param {boolean} changed
 * @returns {Entry}
 */
export function banner(key, text, style, changed = false) {
  return { key, name: "", text, style: `banner ${style}`, changed, pointers: [], hint: text };
}

/** The entries of one moment. */
export class Entries {
  /**
   * @param {Run} run
   * @param {number} time
   */
  constructor(run, time) {
    this.run = run;
    this.time = time;
  }

  /**
   * A variable in a holder's box, with a further entry for each field of a struct.
   * @param {Variable} variable
   * @param {Holder} holder
   * @returns {Entry[]}
   */
  ofVariable(variable, holder) {
    const entry = this.ofElement(variable);
    const home = homeOf(variable);
    if (home !== holder) {
      /** @type {Pointer} */
      const pointer = { to: home.key, holder: home, kind: "closure" };
      return [{ ...entry, key: `${entry.key}^`, text: CAPTURED, style: "remark", changed: false, pointers: [pointer] }];
    }
    const target = variable.targets && valueAt(variable.targets, this.time);
    if (variable.targets && target) {
      /** @type {Pointer} */
      const pointer = { to: target.key, holder: homeOf(target), kind: "alias" };
      const changed = changedAt(variable.targets, this.time);
      const hint = `${entry.name} is an alias of ${target.path}`;
      return [{ ...entry, text: aliasText(target), style: "alias", changed, pointers: [pointer], hint }];
    }
    if (!variable.fields.length) return [entry];
    const isTorn = entry.style === "torn";
    const text = isTorn ? "half-written" : variable.name === "(value)" ? "" : variable.type;
    const heading = { ...entry, text, style: isTorn ? "torn" : "remark", changed: false, pointers: [] };
    return [heading, ...variable.fields.flatMap((field) => this.ofVariable(field, holder))];
  }

  /**
   * A variable in one cell, even if it is a struct.
   * @param {Variable} variable
   * @returns {Entry}
   */
  ofElement(variable) {
    const value = contentAt(variable, this.time);
    const entry = this.ofValue(variable.key, shownName(variable), value, wasWritten(variable, this.time));
    const hint = `${variable.type} ${variable.path} = ${value.value ?? "unassigned"}${value.torn ? ", half-written" : ""}`;
    return { ...entry, hint, subject: variable };
  }

  /**
   * @param {Holder} holder
   * @param {HeldRow} row
   * @param {number} index
   * @returns {Entry}
   */
  ofRow(holder, row, index) {
    const key = `${holder.key}/${index}`;
    const name = rowName(row, holder.rows?.shape ?? "", index);
    const changed = row.born === this.time && (holder.born < this.time || holder.kind === "frame");
    if (row.value === "") return { ...banner(key, name, "", changed), subject: holder };
    const entry = this.ofValue(key, name, row, changed);
    return { ...entry, pointers: [...entry.pointers, ...this.pointers(row.key, "key")], subject: holder };
  }

  /**
   * @param {string} key
   * @param {string} name
   * @param {Value} value
   * @param {boolean} changed
   * @returns {Entry}
   */
  ofValue(key, name, value, changed) {
    const style = value.torn ? "torn" : value.value === null ? "unassigned" : value.value === "null" ? "null" : "";
    const pointers = this.pointers(value, "reference");
    const text = shortText(value, this.run);
    return { key, name, text, style, changed, pointers, hint: `${name} ${name === "lambda" ? text : value.value}` };
  }

  /**
   * @param {Value | undefined} value
   * @param {Pointer["kind"]} kind
   * @returns {Pointer[]}
   */
  pointers(value, kind) {
    const holders = (value?.refs ?? []).flatMap((id) => this.run.holders.get(id) ?? []);
    return holders.filter((holder) => !isSpeltOut(holder)).map((holder) => ({ to: holder.key, holder, kind }));
  }
}
