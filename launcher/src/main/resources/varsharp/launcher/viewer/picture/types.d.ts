// The picture as plain data, worked out without measuring the page.

type Side = "left" | "right" | "bottom" | "top";

interface Pointer {
  /** The key of a holder, or for an alias, of a variable. */
  to: string;
  holder: Holder;
  kind: "reference" | "alias" | "closure" | "key" | "back";
}

/** One named value, before it has a place. */
interface Entry {
  key: string;
  name: string;
  text: string;
  style: string;
  changed: boolean;
  pointers: Pointer[];
  /** In full, for a tooltip and a screen reader. */
  hint: string;
  subject?: Subject;
  /** What a click unfolds or folds. */
  unfolds?: string;
}

interface Cell extends Entry, Rect {
  /** The cell together with its name. */
  extent: Rect;
  /** Where its arrows may leave the box. */
  exits: Side[];
}

interface Label extends Point {
  text: string;
  style: string;
}

/** A box without a place. Its labels and cells are relative to its corner. */
interface Face extends Size {
  key: string;
  style: string;
  holder?: Holder;
  /** Whether it has just appeared, or has changed in a way that no cell shows. */
  changed: boolean;
  labels: Label[];
  cells: Cell[];
}

interface Box extends Face, Point {}

/** How a holder is drawn throughout its life. The size is the most that it needs. */
interface Form extends Size {
  kind: "table" | "strip" | "grid" | "fan";
  cellWidth: number;
  /** For a strip or a grid, the cells in a line and the room left of them. */
  columns: number;
  margin: number;
  /** How many items are shown at once. */
  capacity: number;
}

interface Arrow {
  box: Box;
  cell: Cell;
  pointer: Pointer;
  target: Box;
  /** For an alias, the cell that it names. */
  targetCell?: Cell;
}

interface Route {
  arrow: Arrow;
  start: Point;
  path: string;
}

interface Scene {
  /** With the headings, which arrows go round too. */
  boxes: Box[];
  arrows: Arrow[];
  /** The room that this stretch of the run needs. */
  extent: Size;
  /** What must be in view, and then what had better be, the most important first. */
  changed: Rect[];
  context: Rect[];
}

/** What is lit up around the chosen variable or object: keys of boxes and cells, and `cell>target` for arrows. */
interface Spotlight {
  chosen: string;
  keys: Set<string>;
}
