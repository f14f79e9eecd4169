// Where each object is at each stop. The answer does not depend on how the stop was reached, unless the heap is crowded.

import { largest, obtain } from "../collections.js";
import { entryAt, isAlive } from "../model/series.js";
import { isData } from "../model/state.js";
import { around, bottomOf, rightOf, shifted } from "./geometry.js";
import { fullness, pack } from "./packing.js";
import { Shaper } from "./shapes.js";

const MOST_OBJECTS = 120;
const OBJECTS_OF_A_CROWD = 30;
const LINKS_FOLLOWED = 4;
const LINKS_OF_A_TANGLE = 4;
/** Each phase starts from the one before it, back to a multiple of this, which bounds the cost of a jump. */
const PHASES_CHAINED = 24;
const PHASES_KEPT = 200;

export class HeapLayout {
  /** @type {Map<number, Arrangement>} */
  phases = new Map();

  /**
   * @param {import("./seating.js").Seating} seating
   * @param {import("./roles.js").Roles} roles
   * @param {(holder: Holder) => Size} sizeOf
   * @param {Size} room
   * @param {number} length the number of stops
   */
  constructor(seating, roles, sizeOf, room, length) {
    this.seating = seating;
    this.roles = roles;
    this.sizeOf = sizeOf;
    this.room = room;
    this.length = length;
    this.objects = [...seating.members.keys()];
    const crossing = this.objects
      .flatMap((holder) => (isData(holder) ? holder.out : []))
      .filter((link) => this.crosses(link));
    this.shaper = new Shaper(crossing.length >= LINKS_OF_A_TANGLE, room.width);
  }

  /**
   * Whether a link lasts, and joins objects that are not seated together.
   * @param {Link} link
   */
  crosses({ from, to, born, died }) {
    const last = Math.min(died, this.length) - 1;
    if (last - born < this.length / 5 || !this.seating.members.has(to)) return false;
    return this.seating.seatAt(to, last).parent !== from && this.seating.seatAt(from, last).parent !== to;
  }

  /**
   * @param {number} time
   * @param {() => Holder[]} wanted what must be drawn even in a crowd, the most important first
   */
  at(time, wanted) {
    if (this.phases.size > PHASES_KEPT) this.phases.clear();
    const index = entryAt(this.seating.starts, time);
    const phase = this.phase(index);
    if (!phase.crowd) return phase;
    const seeds = wanted().filter((holder) => this.seating.members.has(holder) && isAlive(holder, time));
    const musts = seeds.slice(0, OBJECTS_OF_A_CROWD / 2);
    if (phase.plots.size && musts.every((holder) => phase.plots.has(holder))) return phase;
    const chosen = this.neighbourhood(musts, phase.crowd, time);
    const part = { ...this.arrange(chosen, phase.first, phase.last), crowd: phase.crowd };
    this.phases.set(index, part);
    return part;
  }

  /**
   * @param {number} index
   * @returns {Arrangement}
   */
  phase(index) {
    return obtain(this.phases, index, () => {
      const first = this.seating.starts[index];
      const last = (this.seating.starts[index + 1] ?? this.length) - 1;
      const objects = this.objects.filter(({ born, died }) => born <= last && died > first);
      if (objects.length > MOST_OBJECTS) return { ...this.arrange([], first, last), crowd: objects };
      return this.arrange(objects, first, last, index % PHASES_CHAINED ? this.phase(index - 1) : undefined);
    });
  }

  /**
   * The objects nearest to some seeds, by links in either direction, and then the oldest.
   * @param {Holder[]} seeds
   * @param {Holder[]} crowd
   * @param {number} time
   */
  neighbourhood(seeds, crowd, time) {
    const chosen = new Set(seeds);
    for (const holder of chosen) {
      const held = holder.out.filter((link) => isAlive(link, time)).slice(0, LINKS_FOLLOWED);
      for (const near of [this.seating.seatAt(holder, time).parent, ...held.map((link) => link.to)]) {
        if (near && chosen.size < OBJECTS_OF_A_CROWD && this.seating.members.has(near)) chosen.add(near);
      }
    }
    for (const holder of crowd) {
      if (chosen.size >= OBJECTS_OF_A_CROWD / 2) break;
      chosen.add(holder);
    }
    return crowd.filter((holder) => chosen.has(holder));
  }

  /**
   * @param {Holder[]} objects
   * @param {number} first
   * @param {number} last
   * @param {Arrangement} [before]
   * @returns {Arrangement}
   */
  arrange(objects, first, last, before) {
    const roots = this.forest(objects, last);
    const wide = this.fit(roots, first, last, this.room.width, before);
    if (fullness({ x: 0, y: 0, ...wide }, this.room) <= 1) return wide;
    const narrow = this.fit(roots, first, last, this.room.width / 2, before);
    const [a, b] = [wide, narrow].map((each) => fullness({ x: 0, y: 0, ...each }, this.room));
    return b < a ? narrow : wide;
  }

  /**
   * @param {Sprig[]} roots
   * @param {number} first
   * @param {number} last
   * @param {number} breadth how wide a new group may spread
   * @param {Arrangement} [before]
   * @returns {Arrangement}
   */
  fit(roots, first, last, breadth, before) {
    const groups = roots.map((root) => {
      const elder = elderOf(root);
      const wish = before?.corners.get(elder);
      const room = wish && elder.born < first ? wish.room : breadth;
      const shape = this.shaper.shape(root, room);
      return { ...around(shape), shape, elder, wish, room };
    });
    groups.sort((a, b) => a.elder.born - b.elder.born);
    const places = pack(groups, this.room);
    const plots = new Map();
    const corners = new Map();
    groups.forEach(({ shape, room }, i) => {
      for (const plot of shape) {
        plots.set(plot.holder, shifted(plot, places[i]));
        corners.set(plot.holder, { ...places[i], room });
      }
    });
    return { first, last, plots, corners, width: largest(places, rightOf), height: largest(places, bottomOf) };
  }

  /**
   * @param {Holder[]} objects
   * @param {number} last
   * @returns {Sprig[]} the roots
   */
  forest(objects, last) {
    /** @type {Map<Holder | undefined, Sprig>} */
    const sprigs = new Map(
      objects.map((holder) => [holder, { holder, size: this.sizeOf(holder), way: "beside", branch: 0, children: [] }]),
    );
    const seated = [...sprigs.values()].map((sprig) => {
      const time = Math.min(last, sprig.holder.died - 1);
      const { parent, link } = this.seating.seatAt(sprig.holder, time);
      const position = link?.row ? (link.from.rows?.at(time).rows.indexOf(link.row) ?? -1) : -1;
      // Of two children by one field, the one that is still linked comes first.
      const order = link ? (position < 0 ? link.index : position) + (isAlive(link, time) ? 0 : 0.5) : 0;
      return { sprig, parent: sprigs.get(parent), link, order };
    });
    for (const { sprig, parent, link } of seated.toSorted((a, b) => a.order - b.order)) {
      if (!parent || !link) continue;
      parent.children.push(sprig);
      const branches = this.roles.branches(parent.holder);
      if (branches.includes(link.name) || this.roles.isFan(parent.holder)) {
        sprig.way = "branch";
        sprig.branch = branches.length > 1 ? (2 * branches.indexOf(link.name)) / (branches.length - 1) - 1 : 0;
      } else if (parent.holder.name === sprig.holder.name && parent.holder.kind !== "delegate" && link.name) {
        sprig.way = parent.holder.kind === "array" ? "beside" : "next";
      }
    }
    return seated.filter(({ parent }) => !parent).map(({ sprig }) => sprig);
  }
}

/**
 * The oldest object of a group, by which it is known from one phase to the next.
 * @param {Sprig} sprig
 * @returns {Holder}
 */
function elderOf({ holder, children }) {
  return children.map(elderOf).reduce((elder, each) => (each.born < elder.born ? each : elder), holder);
}
