// What the page and its worker say to each other. `src/cli/web/` has the same requests and frames in Rust.

export type Request =
  | { kind: "link"; fragment: string; screen: number | null }
  | { kind: "command"; line: string }
  | { kind: "resize"; columns: number; rows: number }
  | { kind: "key"; name: string }
  | { kind: "text" | "paste"; text: string }
  | { kind: "click"; x: number; y: number }
  | { kind: "drag"; x: number; y: number; across: number; down: number }
  | { kind: "file" | "merge"; name: string }
  | { kind: "save-progress" | "tick" };

export interface Stretch {
  text: string;
  columns: number;
  look: string;
  glyphs: "ascii" | "lines" | "other";
}

export interface ButtonGroup {
  keys: string[];
  does: string;
}

export interface Frame {
  rows: Stretch[][];
  cursor: [x: number, y: number] | null;
  keyboard: "unused" | "offered" | "needed";
  takesFiles: boolean;
  clickable: [x: number, y: number, columns: number][];
  spoken: string;
  hints: ButtonGroup[];
  allKeys: ButtonGroup[];
  screens: number[];
  fragment: string;
  notice: string | null;
  toCopy: string | null;
  pace: number | null;
}

export interface Start {
  kind: "start";
  program: WebAssembly.Module;
  pageAddress: string;
  mayMove: boolean;
  /** The packed course that a teacher has put into the page, or nothing. */
  course: string;
  log: string;
  files: Map<string, File>;
  /** Only the last of them is answered. */
  requests: Request[];
}

export type ToWorker =
  | Start
  | { kind: "request"; request: Request }
  | { kind: "chosen"; name: string; file: File }
  | { kind: "logged"; lines: string }
  | { kind: "log"; log: string };

export type FromWorker =
  /** `asked` is null for a frame that the clock brought. */
  | { kind: "frame"; frame: Frame; asked: Request["kind"] | null; missingFile: string | null }
  | { kind: "progress"; task: string; percent: number | undefined }
  | { kind: "log"; lines: string }
  | { kind: "download"; name: string; content: Uint8Array<ArrayBuffer> }
  | { kind: "stopped"; why: string };
