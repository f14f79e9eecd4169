// Geometry. Every box's place and size is a multiple of `GRID`, so that arrows find lanes between boxes.

interface Point {
  x: number;
  y: number;
}

interface Size {
  width: number;
  height: number;
}

interface Rect extends Point, Size {}

/** The room that is kept for an object: enough for the most that it ever shows. */
interface Plot extends Rect {
  holder: Holder;
}

/** What an object is drawn beside, and the link that put it there, which may have gone since. */
interface Seat {
  parent?: Holder;
  link?: Link;
}

/** An object with all that is drawn beside and below it. */
interface Sprig {
  holder: Holder;
  size: Size;
  /** How it hangs from its parent. `branch` counts from the left, between -1 and 1. */
  way: "beside" | "next" | "branch";
  branch: number;
  children: Sprig[];
}

/** Where the objects are for a stretch of the run. */
interface Arrangement extends Size {
  first: number;
  last: number;
  plots: Map<Holder, Plot>;
  /** For each object, the corner of the group that it is in, and how wide that was allowed to spread. */
  corners: Map<Holder, Point & { room: number }>;
  /** All the objects of the stretch, when there are too many to draw. */
  crowd?: Holder[];
}
