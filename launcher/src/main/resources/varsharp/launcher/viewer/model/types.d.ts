// A run as the page knows it. Times are indexes into `Run.stops`.

interface SourceText {
  name: string;
  text: string;
}

/** A place in the source. Without columns it is a whole line. */
interface Position {
  file?: string;
  line: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}

interface Remark extends Partial<Position> {
  text: string;
}

interface Problem extends Remark {
  code: string;
  witness: Remark[];
  notes: Remark[];
}

/** The first line of a run's data. */
interface Heading {
  files: SourceText[];
  problems: Problem[];
}

interface Value {
  value: string | null;
  refs?: number[];
  fields?: Value[];
  /** Tells string objects apart. */
  string?: number;
  torn?: boolean;
}

/** What an object holds outside its variables: an item of a collection, or a named part such as a task's result. */
interface Row extends Value {
  name?: string;
  key?: Value;
}

interface HeldRow extends Row, Life {
  /** Where it stood when it came. */
  index: number;
}

/** A line of the JSONL trace. Each kind of event has only some of these fields. */
interface TraceEvent extends Position, Value {
  event: string;
  step: number;
  thread: number;
  id: number;
  index?: number;
  name: string;
  path: string;
  category: string;
  type: string;
  declared: number;
  owner: number;
  parent?: number;
  count?: number;
  lengths?: number[];
  elements?: Value[];
  aliasOf?: number;
  aliasIndex?: number;
  via?: number;
  whole?: Value;
  by: string;
  heldBy: string;
  reason: string;
  releasedBy?: string;
  object: number;
  kind: string;
  label: string;
  rows: Row[];
  start?: number;
  removed?: number;
  method: string;
  how: string;
  text: string;
  message: string;
  access: string;
  word: number;
  words: number;
  bits: string;
}

/** Something that changes over time: `values[i]` holds from `times[i]` on. */
interface Series<T> {
  times: number[];
  values: T[];
}

/** From the first stop that shows something to the first that does not. */
interface Life {
  born: number;
  died: number;
}

interface Variable extends Life {
  key: string;
  name: string;
  path: string;
  category: string;
  type: string;
  owner: Holder;
  parent?: Variable;
  fields: Variable[];
  /** Its place among its owner's variables, or its array's elements. */
  index: number;
  /** When its scope ended, if it lived on. */
  left?: number;
  values: Series<Value>;
  targets?: Series<Variable | undefined>;
  /** For the one variable that stands for a long array: the elements that are known. */
  elements?: Map<number, Variable>;
  capturedBy?: string[];
  made: TraceEvent;
  end?: TraceEvent;
}

/** What variables live in or references lead to: a frame, a type's statics, a closure, or an object. */
interface Holder extends Life {
  key: string;
  kind: string;
  /** Such as `Node#3`, and `Node`. */
  label: string;
  name: string;
  variables: Variable[];
  /** How many of its variables exist as the run is read, and the most that ever did. */
  living: number;
  mostLiving: number;
  rows?: import("./rows.js").RowHistory;
  /** The index of the variable, element or item that was written last. */
  writes?: Series<number>;
  /** For a closure, the frame that made it; for a frame, the closures that it made. */
  frame?: Holder;
  closures: Holder[];
  /** For a frame that is ever suspended: at which line, or 0 before its body has started. */
  pauses?: Series<number>;
  out: Link[];
  into: Link[];
  made: TraceEvent;
  end?: TraceEvent;
}

/** A reference, for as long as it lasts. It is in a variable or in a row. */
interface Link extends Life {
  from: Holder;
  to: Holder;
  name: string;
  index: number;
  variable?: Variable;
  row?: HeldRow;
}

interface Call {
  frame: Holder;
  caller?: Call;
  /** Where the caller is meanwhile. */
  site?: Position;
  depth: number;
}

/** A moment at which the viewer can pause. */
interface Stop {
  kind: "step" | "return" | "word" | "throw" | "switch" | "exit";
  step: number;
  /** 0 before a statement, and then 1, 2, ... for the stops within it. */
  part: number;
  thread: number;
  event?: TraceEvent;
  /** The `throw` whose exception is on its way, or has only just been caught. */
  thrown?: TraceEvent;
  stacks: Map<number, Call>;
  /** What happened since the stop before. */
  changes: TraceEvent[];
  outputCount: number;
}

/** A thread wrote a variable from a value that it had read before another thread's write. Its life is read to write. */
interface LostUpdate extends Life {
  variable: Variable;
  read: TraceEvent;
  /** The write that is lost, when it came, and the write that undoes it. */
  lost: TraceEvent;
  staleFrom: number;
  write: TraceEvent;
}

interface Run {
  stops: Stop[];
  variables: Map<number, Variable>;
  holders: Map<number, Holder>;
  /** Where in the source each thread is. */
  threads: Map<number, Series<Position>>;
  locks: import("./locks.js").Locks;
  lostUpdates: LostUpdate[];
  /** The `output` and `input` events. */
  output: TraceEvent[];
  notes: { time: number; event: TraceEvent }[];
  /** `ended`, `threw`, `overflowed`, `deadlocked`, `stopped`, `waiting` or `truncated`, and what to say of any but the first. */
  ending: string;
  report: string;
  /** Where End goes: the throw that ended the program, or else the last stop. */
  end: number;
}

/** What can be clicked and asked about. */
type Subject = Variable | Holder;
