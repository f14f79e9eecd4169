// Draws one holder as a box with a row for each variable.

import { categoryLabel, grouped, make } from "./dom.js";
import { isInScope, staysInFrame, variablesAt } from "./picture.js";
import { changedAt, valueAt } from "./series.js";

const ELEMENTS_SHOWN = 24;

/** @type {Record<string, string>} */
const KIND_NAMES = { frame: "suspended", delegate: "delegate" };

/** Draws the boxes of one picture, and collects the arrows between them. */
export class Boxes {
  /** @type {Link[]} */
  links = [];
  /** @type {Map<string, HTMLElement>} */
  anchors = new Map();

  /**
   * @param {number} time
   * @param {Variable} [selected]
   */
  constructor(time, selected) {
    this.time = time;
    this.selected = selected;
  }

  /** @param {Holder} holder */
  holder(holder) {
    return this.box(holder, holder.frame ? `of ${holder.frame.label}` : (KIND_NAMES[holder.kind] ?? ""));
  }

  /**
   * @param {Call} call
   * @param {boolean} isRunning
   */
  call(call, isRunning) {
    const box = this.box(call.frame, isRunning ? "running" : "");
    box.classList.toggle("running", isRunning);
    return box;
  }

  /**
   * @param {Holder} holder
   * @param {string} remark
   */
  box(holder, remark) {
    const variables = variablesAt(holder, this.time);
    const outlives = holder.kind === "closure" && variables.some((each) => !isInScope(each, this.time));
    const tag = outlives ? "outlives its scope" : remark;
    const title = make("div", "title", make("b", "", holder.label), tag && make("span", "remark", tag));
    const rows = holder.kind === "array" ? this.elements(variables, title) : variables.map((v) => this.row(v, holder));
    const changed = changedAt(holder.rows, this.time);
    const before = new Set(valueAt(holder.rows, this.time - 1).map((row) => row.name + row.value));
    const others = valueAt(holder.rows, this.time).map((row) =>
      this.plainRow(row, changed && !before.has(row.name + row.value)),
    );
    const box = make("div", `box ${holder.kind}`, title, make("div", "rows", ...rows, ...others));
    box.classList.toggle("outlives", outlives);
    this.anchors.set(`#${holder.id}`, title);
    return box;
  }

  /**
   * The first elements of an array, and any later one that has just changed.
   * @param {Variable[]} variables
   * @param {HTMLElement} title
   */
  elements(variables, title) {
    const whole = variables[0]?.elements;
    const all = whole ? [...whole].sort((a, b) => a[0] - b[0]).map(([, element]) => element) : variables;
    const shown = all.filter((each, i) => i < ELEMENTS_SHOWN || (each.born < this.time && this.hasChanged(each)));
    const rest = (variables[0]?.count ?? all.length) - shown.length;
    const more = rest > 0 ? [make("div", "more", `and ${grouped(rest)} more`)] : [];
    if (shown.some((each) => each.fields.length || each.values.values.some((value) => value.refs))) {
      return [...shown.map((each) => this.row(each, each.owner)), ...more];
    }
    title.append(categoryLabel("element"));
    const cells = shown.map((each) => make("div", "cell", make("span", "index", each.name), this.valueCell(each)));
    return [make("div", "cells", ...cells), ...more];
  }

  /**
   * @param {Variable} variable
   * @param {Holder} holder where it is being drawn
   * @param {number} depth how many structs are around it
   * @returns {HTMLElement}
   */
  row(variable, holder, depth = 0) {
    const name = make("span", "name", (depth ? "." : "") + variable.name);
    name.style.paddingLeft = `${depth * 0.8}em`;
    name.title = `${variable.type} ${variable.path}`;
    const row = make("div", "row", categoryLabel(variable.category), name);
    row.classList.toggle("selected", variable === this.selected);
    if (variable.owner !== holder && !staysInFrame(variable.owner)) {
      row.append(this.pointer("in closure", `#${variable.owner.id}`, "closure", false));
    } else if (variable.targets) {
      const target = valueAt(variable.targets, this.time);
      const changed = changedAt(variable.targets, this.time);
      row.append(target ? this.pointer(target.path, target.key, "alias", changed) : this.valueCell(variable));
    } else if (variable.fields.length) {
      const cell = make("span", "value struct", variable.type);
      this.anchors.set(variable.key, cell);
      row.append(cell);
      return make("div", "group", row, ...variable.fields.map((field) => this.row(field, holder, depth + 1)));
    } else {
      row.append(this.valueCell(variable));
    }
    return row;
  }

  /**
   * @param {string} text
   * @param {string} to
   * @param {Link["kind"]} kind
   * @param {boolean} changed
   */
  pointer(text, to, kind, changed) {
    const cell = make("span", `value ${kind}`, kind === "alias" ? `alias of ${text}` : text);
    this.links.push({ from: cell, to, kind, changed });
    return cell;
  }

  /** @param {Variable} variable */
  hasChanged(variable) {
    return changedAt(variable.values, this.time);
  }

  /** @param {Variable} variable */
  valueCell(variable) {
    const cell = this.cell(valueAt(variable.values, this.time), this.hasChanged(variable));
    this.anchors.set(variable.key, cell);
    return cell;
  }

  /**
   * A row that is no variable of the program, such as an item of a list.
   * @param {Row} row
   * @param {boolean} changed
   */
  plainRow(row, changed) {
    const value = row.value === "" ? undefined : this.cell(row, changed);
    return make("div", "row plain", make("span", value ? "name" : "name wide", row.name), value);
  }

  /**
   * @param {Value} value
   * @param {boolean} changed
   */
  cell({ value, refs, torn }, changed) {
    const cell = make("span", value === null ? "value unassigned" : "value", value ?? "unassigned");
    cell.title = value ?? "";
    if (torn) cell.prepend(make("b", "torn", "half-written "));
    cell.classList.toggle("changed", changed && value !== null);
    for (const id of refs ?? []) this.links.push({ from: cell, to: `#${id}`, kind: "reference", changed });
    return cell;
  }
}
