// Joins the page's parts to the tutor. Each decision about what is shown is made in Rust.

import { Address } from "./address";
import { type Action, Buttons } from "./buttons";
import { button, byId, made, unpacked } from "./dom";
import * as files from "./files";
import * as grid from "./grid";
import * as keyboard from "./keyboard";
import * as notice from "./notice";
import * as pointer from "./pointer";
import type { Frame, Request } from "./protocol";
import * as storage from "./storage";
import { type Message, Tutor } from "./tutor";

const isHome = (frame: Frame) => frame.screens.length === 1 && frame.cursor === null;
const isProgress = (frame: Frame) => frame.fragment === "progress";
const saveProgress = () => ask({ kind: "save-progress" });

const ACTIONS: Action[] = [
  { label: "type a command", act: () => byId<HTMLDialogElement>("command").showModal(), suits: isHome },
  { label: "open a file", act: () => files.pick(give("file")), suits: (frame) => isHome(frame) || frame.takesFiles },
  { label: "save progress", act: saveProgress, suits: isProgress },
  { label: "merge progress", act: () => files.pick(give("merge")), suits: isProgress },
  { label: "licences", act: showLicences, suits: () => false },
];

const tutor = new Tutor(hear);
const buttons = new Buttons(press, ACTIONS);
const address = new Address(openLink);
let program: WebAssembly.Module;
let frame: Frame | null = null;
/** Until a link has opened, there is no screen of its own to return to. */
let isOpeningLink = false;
let hasToldOfStorage = false;

function start(fragment: string): void {
  address.startAfresh(fragment);
  isOpeningLink = true;
  tutor.start({
    kind: "start",
    program,
    pageAddress: address.page,
    mayMove: !matchMedia("(prefers-reduced-motion: reduce)").matches,
    course: byId("course").textContent,
    log: storage.read(),
    files: files.chosen,
    requests: [
      { kind: "resize", ...grid.measure() },
      { kind: "link", fragment, screen: null },
    ],
  });
}

function openLink(fragment: string, screen: number | null): void {
  notice.close();
  if (tutor.isBusy || !tutor.isRunning) return start(fragment);
  isOpeningLink = true;
  tutor.ask({ kind: "link", fragment, screen });
}

function cancel(): void {
  start(isOpeningLink ? "" : address.current);
  notice.say("The work was cancelled.");
}

function ask(request: Request): void {
  if (tutor.isBusy && request.kind === "key" && request.name === "esc") return cancel();
  notice.letPass();
  tutor.ask(request);
}

function press(name: string): void {
  keyboard.finishComposing();
  ask({ kind: "key", name });
}

function runTypedCommand(): void {
  ask({ kind: "command", line: byId<HTMLInputElement>("line").value });
}

function keep(name: string, file: File): void {
  files.chosen.set(name, file);
  tutor.tell({ kind: "chosen", name, file });
}

function give(kind: "file" | "merge"): (file: File) => void {
  return (file) => {
    const name = files.nameFor(file);
    keep(name, file);
    ask({ kind, name });
  };
}

/** A link or a command cannot hold a file, and a page forgets its files when it is loaded again. */
function askForFile(name: string, asker: "link" | "command"): void {
  const fragment = address.current;
  const take = (file: File) => {
    keep(name, file);
    notice.close();
    if (asker === "link") openLink(fragment, null);
    else runTypedCommand();
  };
  notice.offer(
    `This ${asker} needs the file ${name}.`,
    button(() => files.pick(take), "choose it"),
  );
}

async function copy(link: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(link);
    notice.say("The link to this step is copied.");
  } catch {
    const shown = Object.assign(made("input", ""), { value: link, readOnly: true, ariaLabel: "The link" });
    notice.offer("Copy this link:", shown);
    shown.select();
  }
}

function store(lines: string): void {
  const failure = storage.append(lines);
  if (failure === null || hasToldOfStorage) return;
  hasToldOfStorage = true;
  const cause = failure === "full" ? "This browser's storage is full" : "This browser refuses to store anything";
  const advice = "You can go on, but save your progress as a file before you close the page.";
  notice.offer(`${cause}. ${advice}`, button(saveProgress, "save progress"));
}

function show(next: Frame, isOfLink: boolean): void {
  frame = next;
  grid.show(next);
  buttons.show(next);
  keyboard.follow(next);
  address.follow(next, isOfLink);
  if (byId("spoken").textContent !== next.spoken) byId("spoken").textContent = next.spoken;
  if (next.notice !== null) notice.say(next.notice);
  if (next.toCopy !== null) void copy(next.toCopy);
}

function hear(message: Message): void {
  switch (message.kind) {
    case "frame":
      isOpeningLink &&= message.asked !== "link";
      show(message.frame, message.asked === "link");
      if ((message.asked === "link" || message.asked === "command") && message.missingFile !== null) {
        askForFile(message.missingFile, message.asked);
      }
      return;
    case "log":
      return store(message.lines);
    case "download":
      return files.download(message.name, message.content);
    case "stopped": {
      const words = `The tutor has stopped, perhaps on too large an input. Your progress is kept. (${message.why})`;
      return notice.offer(
        words,
        button(() => openLink("", null), "start again"),
      );
    }
  }
}

async function showLicences(): Promise<void> {
  byId("licence-texts").textContent = new TextDecoder().decode(await unpacked("packed-licences"));
  byId<HTMLDialogElement>("licences").showModal();
}

function fitWindow(): void {
  // A phone's keyboard covers the page without making it smaller. Pinching must change nothing.
  const viewport = visualViewport;
  if (viewport !== null && viewport.scale < 1.01) document.body.style.height = `${viewport.height}px`;
  const size = grid.measure();
  if (frame !== null) grid.show(frame);
  tutor.ask({ kind: "resize", ...size });
}

async function main(): Promise<void> {
  program = await WebAssembly.compile(await unpacked("packed-program"));
  start(location.hash.slice(1));

  keyboard.listen(ask);
  pointer.listen(ask, () => frame);
  files.acceptDrops(give("file"));
  storage.follow(
    (lines) => tutor.tell({ kind: "logged", lines }),
    () => tutor.tell({ kind: "log", log: storage.read() }),
  );
  byId("cancel").addEventListener("click", cancel);
  byId("command").addEventListener("close", () => {
    const dialog = byId<HTMLDialogElement>("command");
    if (dialog.returnValue === "open") runTypedCommand();
    dialog.returnValue = "";
  });
  (visualViewport ?? window).addEventListener("resize", fitWindow);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", fitWindow);
}

main().catch((error) => notice.offer(`This browser cannot run the tutor. Try a newer one. (${error})`));
