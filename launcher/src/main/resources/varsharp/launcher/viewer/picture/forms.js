// Chooses how each holder is drawn, and how much room it needs for the most that it ever shows. A box that kept only
// the room it needs now would push its neighbours about whenever a value grew.

import { largest, obtain } from "../collections.js";
import { snap } from "../layout/geometry.js";
import { isCollection } from "../model/state.js";
import { collectionForm } from "./collection-form.js";
import { charactersWide, PADDING, ROW, textWidth } from "./metrics.js";
import { recordForm } from "./record-form.js";

export const IN_USE = "in use";
const WIDEST_TITLE = charactersWide(36);
const INSTANCES_MEASURED = 30;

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
 * Whether an object of the library's is still there when the last arrow to it has gone, as a running timer is.
 * @param {Holder} holder
 */
function outlastsLinks({ kind, into, died }) {
  return ["library", "delegate", "array"].includes(kind) && largest(into, (link) => link.died) + 1 < died;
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
      const remark = outlastsLinks(holder) ? IN_USE : orderOf(holder);
      const title = Math.min(WIDEST_TITLE, textWidth(`${titleOf(holder)} ${remark}`.trim()));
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

  /** @param {Holder} holder */
  record(holder) {
    return recordForm(holder, this.roles.branches(holder), this.run);
  }

  /** @param {Holder} holder */
  collection(holder) {
    const style = { isFan: this.roles.isFan(holder), isUnfolded: this.unfolded.has(holder.key) };
    return collectionForm(holder, style, this.run);
  }
}
