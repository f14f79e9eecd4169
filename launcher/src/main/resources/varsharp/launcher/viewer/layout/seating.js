// Follows the run once and keeps a forest of the objects, which the picture is drawn from. An object keeps its seat
// while the link that gave it lasts, and after that until another link claims it, so a half-done change moves little.
//
// The run is also cut into phases, in which the forest only grows. A phase is laid out as it will be at its end, so a
// new object appears where it is going to be linked, and nothing moves until the next phase.

import { obtain } from "../collections.js";
import { extendSeries, startSeries, valueAt } from "../model/series.js";

const BIRTHS_PER_PHASE = 16;
const DEEPEST_SEARCH = 200;
const CLAIMS_TRIED = 8;

/**
 * @typedef {object} Member
 * @property {Holder} holder
 * @property {Member} [parent]
 * @property {Link} [link]
 * @property {Set<Member>} [children]
 * @property {Set<Link>} [claims] the shaping links that lead to it now
 * @property {Series<Seat>} [seats]
 */

export class Seating {
  /** The first stop of each phase. An object is made or freed there, or a link between objects changes. */
  starts = [0];
  /** @type {Map<Holder, Member>} */
  members = new Map();
  time = 0;
  hasMoved = false;

  /**
   * @param {Holder[]} objects
   * @param {(link: Link) => boolean} shapes
   */
  constructor(objects, shapes) {
    /** @type {Map<number, {born: number, dead: Member[], links: Link[]}>} */
    const agenda = new Map();
    /** @param {number} time */
    const at = (time) => obtain(agenda, time, () => ({ born: 0, dead: [], links: [] }));
    for (const holder of objects) this.members.set(holder, { holder });
    for (const [holder, member] of this.members) {
      if (holder.kind !== "frame") {
        at(holder.born).born++;
        at(holder.died).dead.push(member);
      }
      for (const link of holder.out) {
        if (this.members.has(link.to) && shapes(link)) [link.born, link.died].forEach((t) => at(t).links.push(link));
      }
    }
    agenda.delete(Infinity);
    let births = 0;
    let hasGaps = false;
    for (const [time, { born, dead, links }] of [...agenda].sort((a, b) => a[0] - b[0])) {
      this.advance(time, dead, links);
      hasGaps ||= dead.length > 0;
      if (time > 0 && (this.hasMoved || (born > 0 && (hasGaps || births >= BIRTHS_PER_PHASE)))) {
        this.starts.push(time);
        births = 0;
        hasGaps = false;
      }
      births += born;
    }
  }

  /**
   * @param {Holder} holder
   * @param {number} time
   * @returns {Seat}
   */
  seatAt(holder, time) {
    const { seats } = this.member(holder);
    return seats ? valueAt(seats, time) : {};
  }

  /** @param {Holder} holder */
  member(holder) {
    return /** @type {Member} */ (this.members.get(holder));
  }

  /**
   * @param {number} time
   * @param {Member[]} dead
   * @param {Link[]} links those that begin or end now
   */
  advance(time, dead, links) {
    this.time = time;
    this.hasMoved = false;
    /** @type {Member[]} */
    const waiting = [];
    for (const link of links) {
      const target = this.member(link.to);
      if (link.born === time) (target.claims ??= new Set()).add(link);
      else target.claims?.delete(link);
      waiting.push(target);
    }
    for (const member of dead) {
      member.parent?.children?.delete(member);
      const orphans = [...(member.children ?? [])].filter((child) => child.holder.died > time);
      let heir = member;
      while (orphans.length && heir.parent && heir.parent.holder.died <= time) heir = heir.parent;
      for (const orphan of orphans) this.seat(orphan, heir.parent, heir.link);
    }
    for (const member of waiting) {
      if (member.holder.died <= time || !this.isLoose(member) || !this.reseat(member)) continue;
      for (const { to, died } of member.holder.out.length <= DEEPEST_SEARCH ? member.holder.out : []) {
        if (died > time && this.members.has(to)) waiting.push(this.member(to));
      }
    }
  }

  /** @param {Member} member */
  isLoose({ link, claims }) {
    return !link || !claims?.has(link);
  }

  /**
   * Seats a loose member beside something that refers to it, if that makes no cycle.
   * @param {Member} member
   */
  reseat(member) {
    let tried = 0;
    for (const link of member.claims ?? []) {
      if (tried++ === CLAIMS_TRIED) break;
      const claimant = this.member(link.from);
      const path = member.children?.size ? this.pathUp(claimant, member) : [];
      if (!path) continue;
      if (path.length) {
        // A rotation or a reversal: the claimant is below the member, but only by a link that has gone.
        const cut = path.find((each) => this.isLoose(each));
        if (!cut || this.isMidChange(claimant)) continue;
        this.seat(cut, member.parent, member.link);
      }
      this.seat(member, claimant, link);
      return true;
    }
    return false;
  }

  /**
   * The members from one up to an ancestor, without it; none if it is no ancestor; undefined if that is too far to tell.
   * @param {Member} start
   * @param {Member} ancestor
   */
  pathUp(start, ancestor) {
    const path = [];
    for (let each = /** @type {Member | undefined} */ (start); each !== ancestor; each = each.parent) {
      if (!each) return [];
      if (path.push(each) > DEEPEST_SEARCH) return undefined;
    }
    return path;
  }

  /**
   * Whether a member has a child with no link either way, as in a list that is only partly reversed.
   * @param {Member} member
   */
  isMidChange({ children = new Set(), claims = new Set() }) {
    const claimants = new Set([...claims].map((link) => link.from));
    return [...children].some((child) => this.isLoose(child) && !claimants.has(child.holder));
  }

  /**
   * @param {Member} member
   * @param {Member | undefined} parent
   * @param {Link | undefined} link
   */
  seat(member, parent, link) {
    const isSame = member.parent === parent && member.link?.index === link?.index;
    this.hasMoved ||= member.parent !== undefined && !isSame;
    member.parent?.children?.delete(member);
    if (parent) (parent.children ??= new Set()).add(member);
    member.parent = parent;
    member.link = link;
    extendSeries((member.seats ??= startSeries(-1, {})), this.time, { parent: parent?.holder, link });
  }
}
