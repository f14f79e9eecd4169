// What each holder's box shows at one moment.

import { isReferredTo } from "../model/holding.js";
import { changedAt, valueAt } from "../model/series.js";
import { isCollection, isData, isInScope, pauseWords, variablesAt } from "../model/state.js";
import { banner, Entries } from "./entries.js";
import { IN_USE, orderOf, titleOf } from "./forms.js";
import { addItems } from "./items.js";
import { ROW } from "./metrics.js";
import { OUTLIVES } from "./record-form.js";
import { Sheet } from "./sheet.js";

/**
 * Words that stand on their own, such as a heading.
 * @param {Entry} entry
 * @param {number} width
 * @returns {Face}
 */
export function caption(entry, width) {
  const sheet = new Sheet(width);
  sheet.table([entry], 0);
  return { key: `${entry.key}!`, style: "caption", changed: false, width, height: ROW, labels: [], cells: sheet.cells };
}

export class Faces {
  /**
   * @param {Run} run
   * @param {import("./forms.js").Forms} forms
   * @param {number} time
   */
  constructor(run, forms, time) {
    this.forms = forms;
    this.time = time;
    this.entries = new Entries(run, time);
  }

  /** @param {Holder} holder */
  onHeap(holder) {
    const form = this.forms.of(holder);
    const sheet = new Sheet(form.width);
    sheet.title(titleOf(holder), this.isLoose(holder) ? IN_USE : orderOf(holder));
    const forks = holder.kind === "object" || !isCollection(holder) ? this.addParts(sheet, holder) : [];
    const footers = this.footers(holder);
    if (form.kind === "fan") sheet.table(footers.splice(0), 0);
    if (isCollection(holder)) addItems(sheet, holder, form, this.entries, this.forms.unfolded.has(holder.key));
    sheet.table(footers, 0);
    if (forks.length) sheet.forks(forks);
    const style = isData(holder) ? "data" : footers[0]?.text === OUTLIVES ? "outlives" : "";
    const face = this.face(sheet, holder, `heap ${holder.kind} ${style}`);
    const lostRows = holder.rows && changedAt(holder.rows, this.time) && !sheet.cells.some((cell) => cell.changed);
    return { ...face, changed: holder.born === this.time || Boolean(lostRows) };
  }

  /**
   * Whether no arrow will lead to an object, which then needs a word on why it is still there.
   * @param {Holder} holder
   */
  isLoose(holder) {
    const { event, thrown } = this.forms.run.stops[this.time];
    const id = holder.made.object;
    const isHandedOn = thrown?.object === id || event?.refs?.includes(id);
    return !isHandedOn && !holder.frame && !holder.pauses && !isReferredTo(holder, this.time);
  }

  /**
   * A running frame, or a type's statics.
   * @param {Holder} holder
   * @param {number} width
   * @param {string} style
   * @param {string} remark
   * @param {Entry[]} extras
   */
  onStack(holder, width, style, remark, extras) {
    const sheet = new Sheet(width);
    sheet.title(holder.label, remark);
    this.addParts(sheet, holder);
    sheet.table(extras, this.forms.of(holder).cellWidth);
    return this.face(sheet, holder, `${holder.kind} ${style}`);
  }

  /**
   * @param {Sheet} sheet
   * @param {Holder} holder
   * @param {string} style
   * @returns {Face}
   */
  face({ width, height, labels, cells }, holder, style) {
    return { key: holder.key, style, holder, changed: false, width, height, labels, cells };
  }

  /**
   * @param {Sheet} sheet
   * @param {Holder} holder
   * @returns {Entry[]} the branches of a tree's node, which are left for the foot of the box
   */
  addParts(sheet, holder) {
    const branches = this.forms.roles.branches(holder);
    const parts = holder.rows?.shape ? [] : (holder.rows?.at(this.time).rows ?? []);
    const rows = parts.map((row, i) => this.entries.ofRow(holder, row, i));
    const variables = variablesAt(holder, this.time).flatMap((variable) => this.entries.ofVariable(variable, holder));
    const all = holder.kind === "frame" ? [...rows, ...variables] : [...variables, ...rows];
    const [plain, forks] = [false, true].map((wanted) => all.filter(({ name }) => branches.includes(name) === wanted));
    // In a tree, the arrows that lead back up would hide its shape.
    for (const entry of forks.length ? plain : []) {
      if (this.forms.roles.leadsBack(holder, entry.name)) entry.pointers.forEach((pointer) => (pointer.kind = "back"));
    }
    sheet.table(plain, this.forms.of(holder).cellWidth);
    return forks;
  }

  /** @param {Holder} holder */
  footers(holder) {
    const { time } = this;
    const { key, kind, pauses } = holder;
    const lock = this.forms.run.locks.ownersOf(holder);
    const footers = [];
    if (kind === "string") footers.push(banner(`${key}/`, holder.made.value ?? "", "text"));
    if (pauses) {
      footers.push(banner(`${key}/paused`, pauseWords(holder, time), "remark", changedAt(pauses, time)));
    }
    const outlived = kind === "closure" && variablesAt(holder, time).find((variable) => !isInScope(variable, time));
    if (outlived) footers.push(banner(`${key}/left`, OUTLIVES, "outlives", outlived.left === time));
    if (lock) {
      const owner = valueAt(lock, time);
      const text = owner ? `locked by thread ${owner}` : "not locked";
      footers.push(banner(`${key}/lock`, text, owner ? "locked" : "remark", changedAt(lock, time)));
    }
    return footers.map((entry) => ({ ...entry, subject: holder }));
  }
}
