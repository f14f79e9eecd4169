// The shapes that the viewer's modules share. Times are indexes into `Run.stops`.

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

/** The first line of a page's data. */
interface Heading {
  title: string;
  files: SourceText[];
  problems: Problem[];
}

interface Value {
  value: string | null;
  refs?: number[];
  fields?: Value[];
  torn?: boolean;
}

interface Row extends Value {
  name: string;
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
  method: string;
  how: string;
  text: string;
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

interface Variable {
  key: string;
  name: string;
  path: string;
  category: string;
  type: string;
  declared: number;
  owner: Holder;
  parent?: Variable;
  fields: Variable[];
  born: number;
  /** When its scope ended, if it lived on. */
  left?: number;
  died: number;
  values: Series<Value>;
  targets?: Series<Variable | undefined>;
  /** For the one variable that stands for a long array: its length, and the elements that were ever touched. */
  count?: number;
  elements?: Map<number, Variable>;
  capturedBy?: string[];
  heldBy?: string;
  end?: TraceEvent;
}

/** What variables live in: a frame, a type's statics, a closure, or an object. */
interface Holder {
  id: number;
  kind: string;
  label: string;
  born: number;
  died: number;
  variables: Variable[];
  rows: Series<Row[]>;
  /** For a closure, the frame that made it; for a frame, the closures that it made. */
  frame?: Holder;
  closures: Holder[];
}

interface Call {
  frame: Holder;
  caller?: Call;
  depth: number;
}

/** A moment at which the viewer can pause. */
interface Stop {
  kind: "step" | "return" | "word" | "exit";
  step: number;
  /** 0 before a statement, and then 1, 2, ... for the stops within it. */
  part: number;
  thread: number;
  event?: TraceEvent;
  stacks: Map<number, Call>;
  /** What happened since the stop before. */
  changes: TraceEvent[];
  outputCount: number;
}

interface Run {
  stops: Stop[];
  variables: Map<number, Variable>;
  holders: Map<number, Holder>;
  output: string[];
  notes: { time: number; event: TraceEvent }[];
  /** Why the run ended early, if it did. */
  report: string;
  truncated: boolean;
}

/** The holders that exist at one time, sorted by where they are drawn. */
interface Picture {
  time: number;
  statics: Holder[];
  stacks: { thread: number; calls: Call[] }[];
  heap: Holder[];
}

interface Link {
  from: HTMLElement;
  /** The key of a variable, or `#` and the id of a holder. */
  to: string;
  kind: "reference" | "alias" | "closure";
  changed: boolean;
}
