// The page's end of the worker: requests, long work, and starting again.

import { byId } from "./dom";
import type { FromWorker, Request, Start, ToWorker } from "./protocol";

/** Work that takes longer than this shows its progress. */
const PATIENCE = 250;

export type Message = Exclude<FromWorker, { kind: "progress" }>;

const busy = byId("busy");
const task = byId("task");
const bar = byId<HTMLProgressElement>("progress");

export class Tutor {
  private worker: Worker | null = null;
  private unanswered = 0;
  private patience: ReturnType<typeof setTimeout> | undefined;
  private readonly script = URL.createObjectURL(new Blob([byId("worker").textContent], { type: "text/javascript" }));

  constructor(private readonly hear: (message: Message) => void) {}

  get isRunning(): boolean {
    return this.worker !== null;
  }

  get isBusy(): boolean {
    return !busy.hidden;
  }

  /** A busy worker hears nothing, so this is also the way to cancel its work. */
  start(start: Start): void {
    this.stop();
    this.worker = new Worker(this.script);
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    this.worker.onerror = (error) => this.receive({ kind: "stopped", why: error.message ?? "it could not start" });
    this.tell(start);
    this.expectFrame();
  }

  tell(message: ToWorker): void {
    this.worker?.postMessage(message);
  }

  ask(request: Request): void {
    if (this.worker === null) return;
    this.tell({ kind: "request", request });
    this.expectFrame();
  }

  private stop(): void {
    if (this.worker !== null) {
      // After a panic has been told, its error would only say that the program has stopped.
      this.worker.onmessage = this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = null;
    this.unanswered = 0;
    this.waitAfresh();
  }

  private expectFrame(): void {
    this.unanswered += 1;
    if (this.unanswered === 1) this.waitAfresh();
  }

  private waitAfresh(): void {
    clearTimeout(this.patience);
    document.body.ariaBusy = String(this.unanswered > 0);
    if (!busy.hidden) busy.hidden = true;
    if (this.unanswered > 0) this.patience = setTimeout(() => (busy.hidden = false), PATIENCE);
  }

  private showProgress(doing: string, percent: number | undefined): void {
    task.textContent = doing || "Working";
    if (percent === undefined) bar.removeAttribute("value");
    else bar.value = percent;
  }

  private receive(message: FromWorker): void {
    if (message.kind === "progress") return this.showProgress(message.task, message.percent);
    if (message.kind === "stopped") this.stop();
    if (message.kind === "frame" && message.asked !== null) {
      this.unanswered -= 1;
      this.showProgress("", undefined);
      this.waitAfresh();
    }
    this.hear(message);
  }
}
