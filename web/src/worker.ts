// Runs the tutor off the page's thread, so that the page never freezes. `src/cli/web/browser.rs` calls `host`.

import { initSync, PageTutor } from "../../target/web/bindings/strtutor.js";
import type { Frame, FromWorker, Request, Start, ToWorker } from "./protocol";

declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

const PROGRESS_PACE = 100;

let start: Start;
let tutor: PageTutor;
let missingFile: string | null = null;
let lastFrame = "";
let lastProgress = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function tell(message: FromWorker): void {
  postMessage(message);
}

const host = {
  now: () => Date.now(),
  uptime: () => performance.now(),
  random: () => crypto.getRandomValues(new Uint32Array(1))[0],
  pageAddress: () => start.pageAddress,
  fileSize(name: string): number | undefined {
    const file = start.files.get(name);
    missingFile = file ? missingFile : name;
    return file?.size;
  },
  readFile(name: string, from: number, length: number): Uint8Array | undefined {
    const piece = start.files.get(name)?.slice(from, from + length);
    try {
      return piece && new Uint8Array(new FileReaderSync().readAsArrayBuffer(piece));
    } catch {
      return undefined;
    }
  },
  download: (name: string, content: Uint8Array) => tell({ kind: "download", name, content: content.slice() }),
  readLog: () => start.log,
  appendToLog(lines: string): void {
    start.log += `${lines}\n`;
    tell({ kind: "log", lines });
  },
  progress(task: string, percent: number | undefined): void {
    if (performance.now() - lastProgress >= PROGRESS_PACE) {
      lastProgress = performance.now();
      tell({ kind: "progress", task, percent });
    }
  },
  stopped: (why: string) => tell({ kind: "stopped", why }),
};
Object.assign(globalThis, { host });

// A message waits its turn behind the student's keys, and has none of a timer's delay.
const slices = new MessageChannel();
let isWorking = false;
slices.port1.onmessage = () => {
  isWorking = tutor.work();
  if (isWorking) slices.port2.postMessage(null);
};

function answer(request: Request): void {
  clearTimeout(timer);
  missingFile = null;
  const written = tutor.answer(JSON.stringify(request));
  const frame: Frame = JSON.parse(written);
  const isTick = request.kind === "tick";
  if (!isTick || written !== lastFrame) {
    tell({ kind: "frame", frame, asked: isTick ? null : request.kind, missingFile });
  }
  lastFrame = written;
  if (frame.pace === null) return;
  timer = setTimeout(() => answer({ kind: "tick" }), frame.pace);
  if (!isWorking) {
    isWorking = true;
    slices.port2.postMessage(null);
  }
}

function begin(message: Start): void {
  start = message;
  initSync({ module: start.program });
  tutor = new PageTutor(start.mayMove, start.course);
  start.requests.slice(0, -1).forEach((request) => tutor.answer(JSON.stringify(request)));
  start.requests.slice(-1).forEach(answer);
}

addEventListener("message", ({ data: message }: MessageEvent<ToWorker>) => {
  switch (message.kind) {
    case "start":
      return begin(message);
    case "request":
      return answer(message.request);
    case "chosen":
      return void start.files.set(message.name, message.file);
    case "logged":
      return void (start.log += `${message.lines}\n`);
    case "log":
      return void (start.log = message.log);
  }
});
