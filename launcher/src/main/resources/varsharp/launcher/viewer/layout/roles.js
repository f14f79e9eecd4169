// Decides from the whole run which links give the picture its shape, and which types are the nodes of trees.

import { obtain } from "../collections.js";
import { isCollection, isData, isIncidental, mostItemsOf } from "../model/state.js";

const BACKWARD_NAME = /^_?(m_)?(prev|parent|pred|back$|up$|owner)/i;
const FORWARD_NAME = /^_?(m_)?(next|left|right)/i;
const WIDEST_FAN = 8;
const CYCLE_HOPS = 4;
const LINKS_SEARCHED = 64;

/** @param {Link} link */
function fieldOf({ from, name }) {
  return `${from.name}.${name}`;
}

/**
 * Whether a short path ever leads from one object to another.
 * @param {Holder} start
 * @param {Holder} goal
 */
function everReaches(start, goal) {
  const hops = new Map([[goal, 0]]);
  let budget = LINKS_SEARCHED;
  for (const [holder, count] of hops) {
    for (const { from } of count < CYCLE_HOPS ? holder.into : []) {
      if (from === start) return true;
      if (--budget === 0) return false;
      if (from.kind !== "frame" && !hops.has(from)) hops.set(from, count + 1);
    }
  }
  return false;
}

export class Roles {
  /** @type {Map<string, number>} For fields that mirror another, how much more often they lead to an older object. */
  backwardness = new Map();
  /** @type {Map<string, Set<string>>} The classes of the objects that fields of each declared type have held. */
  heldAs = new Map();
  /** @type {Set<string>} The fields, such as `Folder.Children`, whose collections hold objects of their own class. */
  broods = new Set();
  /** @type {Map<string, string[]>} */
  branchesByType = new Map();

  /**
   * @param {Holder[]} objects
   * @param {number} length the number of stops
   */
  constructor(objects, length) {
    this.length = length;
    for (const holder of objects) {
      for (const link of holder.kind === "object" ? holder.out : []) this.survey(link);
    }
  }

  /** @param {Link} link */
  survey(link) {
    const { from, to, name, variable } = link;
    if (variable) obtain(this.heldAs, variable.type, () => new Set()).add(to.name);
    const items = isCollection(to) ? to.out.slice(0, LINKS_SEARCHED) : [];
    if (items.some((item) => item.to.name === from.name) && !this.leadsBack(from, name)) this.broods.add(fieldOf(link));
    if (from.name !== to.name || FORWARD_NAME.test(name) || to.out.length > LINKS_SEARCHED) return;
    if (
      to.out.some((back) => back.to === from && back.name !== name && back.died > link.born && link.died > back.born)
    ) {
      const vote = to.made.object < from.made.object ? 1 : -1;
      this.backwardness.set(fieldOf(link), (this.backwardness.get(fieldOf(link)) ?? 0) + vote);
    }
  }

  /**
   * @param {Holder} holder
   * @param {string} field
   */
  leadsBack(holder, field) {
    return BACKWARD_NAME.test(field) || (this.backwardness.get(`${holder.name}.${field}`) ?? 0) > 0;
  }

  /**
   * Whether a link may decide where its target is drawn. Those from locals never do.
   * @param {Link} link
   */
  shapes(link) {
    const { from, to, name } = link;
    if (from === to || from.kind === "frame" || from.kind === "statics") return false;
    if (from.kind === "object" ? this.leadsBack(from, name) : isIncidental(link)) return false;
    if (from.name === to.name || from.born <= to.born) return true;
    if (isCollection(from) && to.out.length > 0 && this.merelyLists(link)) return false;
    return isData(from) ? !everReaches(to, from) : !isData(to);
  }

  /**
   * Whether a collection only keeps track of an older structure, as the queue and the set of a search do.
   * @param {Link} link
   */
  merelyLists({ from, to, row, born, died }) {
    const isKey = from.rows?.shape === "set" || row?.key?.refs?.includes(to.made.object);
    return isKey || died - born < (Math.min(to.died, this.length) - born) / 2;
  }

  /**
   * Whether a collection has the children of a tree's node, and so few that they can hang below it.
   * @param {Holder} holder
   */
  isFan(holder) {
    return (
      isCollection(holder) &&
      mostItemsOf(holder) <= WIDEST_FAN &&
      !holder.made.lengths &&
      holder.into.some((link) => this.broods.has(fieldOf(link)))
    );
  }

  /**
   * The fields by which an object is a node of a tree, such as Left and Right, or Children; or none.
   * @param {Holder} holder
   */
  branches(holder) {
    if (holder.kind !== "object") return [];
    return obtain(this.branchesByType, holder.name, () => {
      const own = holder.variables.filter(
        ({ type, name }) =>
          (type.replace(/\?$/, "") === holder.name || this.heldAs.get(type)?.has(holder.name)) &&
          !this.leadsBack(holder, name),
      );
      const isList = own.some(({ name }) => /next/i.test(name));
      const forks = own.length >= 2 && own.length <= 4 ? own : [];
      /** @param {Variable} field */
      const isBranch = (field) => forks.includes(field) || this.broods.has(`${holder.name}.${field.name}`);
      return isList ? [] : holder.variables.filter(isBranch).map(({ name }) => name);
    });
  }
}
