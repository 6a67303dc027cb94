// Keys, pastes and input methods. What the browser has a use for is left to it.

import { byId, isTouch } from "./dom";
import type { Frame, Request } from "./protocol";

const NAMES: Record<string, string> = {
  Enter: "enter",
  Escape: "esc",
  Tab: "tab",
  Backspace: "backspace",
  Delete: "delete",
  Insert: "insert",
  Home: "home",
  End: "end",
  PageUp: "pgup",
  PageDown: "pgdn",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
};
/** They edit a field word by word, as they do in any page. */
const WITH_CONTROL: Record<string, string> = {
  ArrowLeft: "ctrl-left",
  ArrowRight: "ctrl-right",
  Backspace: "ctrl-backspace",
  Delete: "ctrl-delete",
};

const screen = byId("screen");
/** It stands at the cursor, and is seen only while an input method composes in it. */
const field = byId<HTMLInputElement>("field");
let frame: Frame | null = null;

/** `null` for a key that is the browser's. */
function nameOf(event: KeyboardEvent): string | null {
  const isInField = frame?.cursor != null;
  // Windows reports AltGr as Ctrl with Alt. On a Mac, Option types letters.
  const isLetter = [...event.key].length === 1;
  const typesWithAlt =
    event.getModifierState("AltGraph") || (event.altKey && !event.ctrlKey && /Mac/.test(navigator.platform));
  if (event.metaKey) return null;
  if (isLetter && typesWithAlt) return event.key;
  if (event.ctrlKey) return isInField && !event.altKey && !event.shiftKey ? (WITH_CONTROL[event.key] ?? null) : null;
  if (event.altKey) return isInField && event.key === "Delete" ? "alt-delete" : null;
  if (isLetter) return event.key;
  if (event.shiftKey && event.key === "Enter" && isInField) return "shift-enter";
  // Shift with Tab always leaves the screen, so that the keyboard is never trapped. With others it selects or pastes.
  if (event.shiftKey && event.key !== "Backspace" && event.key !== "Enter") return null;
  const hasUseForTab = frame?.allKeys.some((group) => group.keys.includes("Tab"));
  return event.key === "Tab" && !hasUseForTab ? null : (NAMES[event.key] ?? null);
}

function isInControl(event: Event): boolean {
  return event.target instanceof Element && event.target.closest("dialog, #notice input") !== null;
}

export function listen(ask: (request: Request) => void): void {
  document.addEventListener("keydown", (event) => {
    // Safari ends a composition before it reports the key that did so.
    if (event.isComposing || event.keyCode === 229 || isInControl(event)) return;
    if (event.target instanceof HTMLButtonElement && ["Enter", " ", "Tab"].includes(event.key)) return;
    const name = nameOf(event);
    if (name === null) return;
    event.preventDefault();
    ask({ kind: "key", name });
  });
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text");
    if (!text || isInControl(event)) return;
    event.preventDefault();
    ask({ kind: "paste", text });
  });

  const handOver = () => {
    if (field.value !== "") ask({ kind: "text", text: field.value });
    field.value = "";
    field.classList.remove("composing");
  };
  field.addEventListener("compositionstart", () => field.classList.add("composing"));
  field.addEventListener("compositionend", handOver);
  field.addEventListener("input", (event) => (event as InputEvent).isComposing || handOver());
  field.addEventListener("beforeinput", (event) => {
    if (event.inputType === "deleteContentBackward" && field.value === "") ask({ kind: "key", name: "backspace" });
  });
}

/** A phone's keyboard may still hold the last word. */
export function finishComposing(): void {
  if (!field.classList.contains("composing")) return;
  field.blur();
  field.focus({ preventScroll: true });
}

/** Some phones show their keyboard only as the direct result of a tap. */
export function bringUp(): void {
  field.blur();
  field.focus({ preventScroll: true });
}

/** Puts the focus where this frame needs it, unless the student has moved it or has selected something. */
export function follow(next: Frame): void {
  frame = next;
  const focused = document.activeElement;
  if (focused !== document.body && focused !== screen && focused !== field) return;
  if (getSelection()?.type === "Range") return;
  const isOffered = next.keyboard === "offered" && (!isTouch.matches || focused === field);
  const wanted = next.keyboard === "needed" || isOffered ? field : screen;
  if (focused !== wanted) wanted.focus({ preventScroll: true });
}
