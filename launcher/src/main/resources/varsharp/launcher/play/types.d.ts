/// <reference types="codemirror/addon/edit/closebrackets" />
/// <reference types="codemirror/addon/edit/matchbrackets" />

type ViewerApi = import("../viewer/viewer.js").Viewer;

/** A file as it is on disk, or why it cannot be read. */
interface FileState {
  version: string;
  text: string;
  problem: string | null;
}

/** What the server tells of something that can be edited. Only a file has a version. */
interface SheetFacts {
  key: string;
  name: string;
  text: string;
  draft: string;
  version?: string;
  problem?: string | null;
}

interface Lesson extends SheetFacts {
  chapter: string;
  title: string;
  hint: string;
}

interface WorkspaceFacts {
  first: string;
  settings: Record<string, string>;
  arguments: string[];
  files: SheetFacts[];
  blank: SheetFacts;
  lessons: Lesson[];
}

/** Unsaved text, with the version that it was edited from. Without text, it says that there is none any more. */
interface Draft {
  time: number;
  text?: string;
  version?: string;
}

/** What the menu lists. */
interface Playable {
  key: string;
  chapter: string;
  title: string;
  hint: string;
  sheets: import("./sheet.js").Sheet[];
}

type Fields = [string, string][];

interface Excerpt {
  file: string;
  line: number;
  start: number;
  end: number;
}

interface Message {
  text: string;
  span?: Excerpt;
}

interface Diagnostic extends Message {
  code: string;
  isError: boolean;
  witness: Message[];
  notes: Message[];
}

interface RunResult {
  how: "ended" | "failed" | "waiting" | "rejected";
  message: string;
  diagnostics: Diagnostic[];
  /** What the viewer loads. */
  data: string;
}

interface WitnessRow {
  thread: number;
  threadName: string;
  line: number;
  action: string;
  key: boolean;
  afterGap: boolean;
}

interface Finding {
  tone: string;
  title: string;
  lines: string;
  summary: string | null;
  condition: string | null;
  cure: string | null;
  schedule: string;
  rows: WitnessRow[];
}

interface ExplorationReport {
  tone: string;
  headline: string;
  details: string;
  findings: Finding[];
  omitted: number;
}

/** A document has these methods too, though CodeMirror's types give them only to an editor. */
type MarkableDoc = CodeMirror.Doc & Pick<CodeMirror.Editor, "addLineClass" | "removeLineClass" | "setGutterMarker">;
