// Chooses how each holder is drawn, and how much room it needs for the most that it ever shows. A box that kept only
// the room it needs now would push its neighbours about whenever a value grew.

import { largest, obtain } from "../collections.js";
import { snap } from "../layout/geometry.js";
import { contentAt, homeOf, isCollection, mostItemsOf } from "../model/state.js";
import { aliasText, CAPTURED, rowName, shortText, shownName } from "./entries.js";
import { charactersWide, DOT, PADDING, ROW, textWidth } from "./metrics.js";

export const OUTLIVES = "outlives its scope";
export const MOST_ITEMS = 1000;
const FOLDED_ROWS = 12;
const FOLDED_GRID = 12;
const STRIP_WIDTH = 340;
const WIDEST_STRIP_CELL = 120;
const NARROWEST_CELL = 30;
const WIDEST_NAME = charactersWide(20);
const WIDEST_VALUE = charactersWide(22);
const WIDEST_TITLE = charactersWide(36);
const WIDEST_BANNER = charactersWide(28);
const INSTANCES_MEASURED = 30;
const VALUES_MEASURED = 2000;

/** @param {Holder} holder */
export function titleOf({ label, frame }) {
  // An anonymous type is named by its fields, which its box lists anyway.
  return frame ? `${label} of ${frame.label}` : label.replace(/\{.*\}/, "anonymous");
}

/**
 * Words for the order of a collection whose first item is not simply at index 0.
 * @param {Holder} holder
 */
export function orderOf({ kind, name }) {
  const family = kind === "library" && /^(?:Concurrent|Immutable)?(Stack|Queue)\b/.exec(name)?.[1];
  return family ? (family === "Stack" ? "top first" : "front first") : "";
}

/**
 * Some of many things, evenly spread and with the last, which is often the widest.
 * @template T
 * @param {T[]} all
 */
function sample(all) {
  const stride = Math.ceil(all.length / VALUES_MEASURED);
  return stride <= 1 ? all : all.filter((_, i) => i % stride === 0 || i === all.length - 1);
}

/**
 * @param {Variable} variable
 * @returns {Variable[]}
 */
function withFields(variable) {
  return [variable, ...variable.fields.flatMap(withFields)];
}

export class Forms {
  /** @type {Map<Holder, Form>} */
  known = new Map();
  /** @type {Map<string, Holder[]>} The first objects of each class. */
  instances = new Map();
  /** @type {Map<string, number>} */
  classWidths = new Map();

  /**
   * @param {Run} run
   * @param {import("../layout/roles.js").Roles} roles
   * @param {Set<string>} unfolded the keys of the collections that show all their items
   */
  constructor(run, roles, unfolded) {
    this.run = run;
    this.roles = roles;
    this.unfolded = unfolded;
    for (const holder of run.holders.values()) {
      const others = holder.kind === "object" && !holder.rows?.shape && obtain(this.instances, holder.name, () => []);
      if (others && others.length < INSTANCES_MEASURED) others.push(holder);
    }
  }

  /** @param {Holder} holder */
  of(holder) {
    return obtain(this.known, holder, () => {
      const form = isCollection(holder) ? this.collection(holder) : this.record(holder);
      // A class of the program that extends a collection has fields as well as items.
      const fields = holder.kind === "object" && isCollection(holder) ? this.record(holder) : { width: 0, height: 0 };
      const title = Math.min(WIDEST_TITLE, textWidth(`${titleOf(holder)} ${orderOf(holder)}`.trim()));
      const isLocked = this.run.locks.ownersOf(holder) !== undefined;
      const lock = isLocked ? textWidth("locked by thread 10") : 0;
      const width = snap(
        Math.max(form.width, fields.width, this.classWidth(holder), Math.max(title, lock) + 2 * PADDING),
      );
      return { ...form, width, height: form.height + fields.height + ROW + (isLocked ? ROW : 0) };
    });
  }

  /**
   * Objects of one class are equally wide, so that they line up.
   * @param {Holder} holder
   */
  classWidth({ kind, name }) {
    if (kind !== "object") return 0;
    return obtain(this.classWidths, name, () =>
      largest(this.instances.get(name) ?? [], (each) => this.record(each).width),
    );
  }

  /** @param {Value} value */
  cellWidth(value) {
    const text = Math.min(WIDEST_VALUE, textWidth(shortText(value, this.run)));
    return Math.max(NARROWEST_CELL, text + 8 + (value.refs ? DOT : 0));
  }

  /**
   * What its widest value needs, leaving out "unassigned".
   * @param {Variable} variable
   */
  variableWidth(variable) {
    if (variable.fields.length) return this.cellWidth({ value: variable.type });
    const values = variable.values.values;
    /** @param {Variable | undefined} target */
    const aliasWidth = (target) => this.cellWidth(target ? { value: aliasText(target), refs: [] } : values[0]);
    if (variable.targets) return largest(sample(variable.targets.values), aliasWidth);
    return largest(sample(values), (value) => (value.value === null ? NARROWEST_CELL : this.cellWidth(value)));
  }

  /**
   * A frame, an object or anything else with named parts.
   * @param {Holder} holder
   * @returns {Form}
   */
  record(holder) {
    const branches = this.roles.branches(holder);
    const declared = [...holder.variables, ...holder.closures.flatMap((closure) => closure.variables)];
    const variables = sample(declared.filter(({ name }) => !branches.includes(name))).flatMap(withFields);
    const history = holder.rows?.shape ? undefined : holder.rows;
    const rows = sample(history?.all ?? []);
    const named = rows.filter((row) => row.value !== "");
    const banners = rows.filter((row) => row.value === "").map((row) => row.name ?? "");
    const footer = this.footerOf(holder);
    const parts = [
      ...variables.map((variable) => {
        const name = textWidth(shownName(variable));
        if (homeOf(variable) !== holder) return { name, cell: 0, least: textWidth(CAPTURED) + 8 + DOT };
        const least = variable.made.value === null ? this.cellWidth(variable.made) : 0;
        return { name, cell: this.variableWidth(variable), least };
      }),
      ...named.map((row) => ({ name: textWidth(rowName(row, "", 0)), cell: this.cellWidth(row), least: 0 })),
    ];
    const cellWidth = largest(parts, (part) => part.cell);
    const branchWidth = snap(Math.max(textWidth("null") + 12, largest(branches, textWidth) + 6));
    const width = Math.max(
      largest(parts, ({ name, cell, least }) => Math.min(WIDEST_NAME, name) + Math.max(cell, least)) + 2 * PADDING + 3,
      Math.min(WIDEST_BANNER, largest([...banners, footer], textWidth)) + 2 * PADDING,
      branchWidth * branches.length,
    );
    const lines = holder.mostLiving - branches.length + (history?.mostRows ?? 0) + (footer ? 1 : 0);
    const height = ROW * (lines + (branches.length ? 2 : 0));
    return { kind: "table", width, height, cellWidth, columns: 1, margin: 0, capacity: 0 };
  }

  /**
   * The longest words that may come to stand at the foot of a box.
   * @param {Holder} holder
   */
  footerOf({ kind, variables, pauses, made }) {
    if (kind === "string") return made.value ?? "";
    if (pauses) return `suspended at line ${largest(pauses.values, (line) => line)}`;
    return variables.some((variable) => variable.left !== undefined) ? OUTLIVES : "";
  }

  /**
   * @param {Holder} holder
   * @returns {Form}
   */
  collection(holder) {
    const shape = holder.rows?.shape ?? "sequence";
    const count = mostItemsOf(holder);
    const values = holder.rows ? sample(holder.rows.all) : this.elementValues(holder);
    const cellWidth = Math.max(
      NARROWEST_CELL,
      largest(values, (value) => this.cellWidth(value)),
    );
    const isUnfolded = this.unfolded.has(holder.key);
    /** @type {(form: Omit<Form, "height">, lineHeight: number, heading?: number) => Form} */
    const sized = (form, lineHeight, heading = 0) => {
      const lines = Math.ceil(Math.min(count, form.capacity) / form.columns);
      const hasFooter = isUnfolded || count > form.capacity;
      const width = Math.max(form.width, textWidth(hasFooter ? `… ${count} more …` : "empty") + 2 * PADDING + DOT);
      return { ...form, width, height: Math.max(ROW, heading + lines * lineHeight + (hasFooter ? ROW : 0)) };
    };
    const lengths = holder.made.lengths;
    if (lengths && count > 0) {
      const across = lengths[lengths.length - 1];
      const columns = Math.min(across, isUnfolded ? 4 * FOLDED_GRID : FOLDED_GRID);
      const capacity = columns * (isUnfolded ? Math.floor(MOST_ITEMS / columns) : FOLDED_GRID);
      const margin = snap(textWidth(`${lengths.slice(0, -1).map((length) => length - 1)}`) + 2 * PADDING - 2);
      const width = margin + columns * snap(cellWidth);
      const form = sized({ kind: "grid", width, cellWidth: snap(cellWidth), columns, margin, capacity }, ROW, ROW);
      return across > columns ? { ...form, width: Math.max(form.width, 150), height: form.height + ROW } : form;
    }
    if (this.roles.isFan(holder)) {
      const keys = values.map((value) => /** @type {Row} */ (value).key?.value ?? "");
      const width = snap(Math.min(WIDEST_STRIP_CELL, Math.max(largest(keys, textWidth), textWidth("null")) + 6));
      const columns = Math.max(1, count);
      return sized(
        { kind: "fan", width: columns * width, cellWidth: width, columns, margin: 0, capacity: columns },
        2 * ROW,
      );
    }
    if (shape !== "map" && cellWidth <= WIDEST_STRIP_CELL && !holder.out.length) {
      const width = snap(Math.max(cellWidth, shape === "set" ? 0 : textWidth(`${count - 1}`) + 4));
      const fit = Math.floor(STRIP_WIDTH / width);
      const columns = Math.max(1, Math.min(count, count > fit ? Math.min(fit, 10) : fit));
      const capacity = isUnfolded
        ? MOST_ITEMS
        : columns * (count <= 4 * columns ? 4 : count > 100 && columns >= 8 ? 1 : Math.ceil(16 / columns));
      const form = { width: columns * width, cellWidth: width, columns, margin: 0, capacity };
      return sized({ kind: "strip", ...form }, shape === "set" ? ROW : 2 * ROW);
    }
    const names = values.map((value) => rowName(value, shape, count - 1));
    const width = Math.min(WIDEST_NAME, largest(names, textWidth)) + cellWidth + 2 * PADDING + 3;
    const capacity = isUnfolded ? MOST_ITEMS : FOLDED_ROWS;
    return sized({ kind: "table", width, cellWidth, columns: 1, margin: 0, capacity }, ROW);
  }

  /**
   * @param {Holder} array
   * @returns {Value[]}
   */
  elementValues({ variables }) {
    const whole = variables[0];
    const elements = whole?.elements ? [whole, ...sample([...whole.elements.values()])] : variables;
    const first = whole?.made.elements ?? [];
    const written = elements.flatMap((element) => {
      if (!element.fields.length) return sample(element.values.values);
      return sample(withFields(element).flatMap((part) => part.values.times)).map((time) => contentAt(element, time));
    });
    return [...first, ...written];
  }
}
