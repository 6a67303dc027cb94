// The hints as buttons, and the sheet that has every key.

import { button, byId, made } from "./dom";
import type { ButtonGroup, Frame } from "./protocol";

/** What the page does itself. */
export interface Action {
  label: string;
  act: () => void;
  /** Whether it is worth a place among the hints. */
  suits: (frame: Frame) => boolean;
}

const hints = byId("hints");
const sheet = byId<HTMLDialogElement>("sheet");

function keyButton(key: string, does: string, press: (key: string) => void, ...words: string[]): HTMLButtonElement {
  // A touch screen has room only for the keys that the tutor's sentences name.
  const isNamed = [...key].length === 1 || key === "enter" || key === "tab";
  const cap = made("kbd", words.length > 0 && !isNamed ? "spare" : "", key);
  const element = button(() => press(key), cap, ...words);
  element.ariaLabel = `${does} (${key})`;
  return element;
}

function hint({ keys, does }: ButtonGroup, press: (key: string) => void): HTMLElement {
  const last = keys.length - 1;
  const buttons = keys.map((key, number) =>
    number === last ? keyButton(key, does, press, does) : keyButton(key, does, press),
  );
  return made("span", keys.length > 1 ? "group several" : "group", ...buttons);
}

export class Buttons {
  private frame: Frame | null = null;
  private shown = "";

  constructor(
    private readonly press: (key: string) => void,
    private readonly actions: Action[],
  ) {
    byId("more").addEventListener("click", () => this.openSheet());
    byId("back").addEventListener("click", () => press("esc"));
    // A click must leave the focus in the field, or a phone's keyboard would go away.
    byId("bar").addEventListener("mousedown", (event) => event.preventDefault());
    // Each button of the sheet closes it, and so does a click beside it.
    const closeSheet = ({ target }: Event) => {
      if (target === sheet || (target instanceof Element && target.closest("button"))) sheet.close();
    };
    sheet.addEventListener("click", closeSheet, { capture: true });
    sheet.addEventListener("close", () => document.activeElement === byId("more") && byId("screen").focus());
  }

  show(frame: Frame): void {
    this.frame = frame;
    const actions = this.actions.filter((action) => action.suits(frame));
    const canGoBack = frame.screens.length > 1;
    const written = JSON.stringify([frame.hints, actions, canGoBack, innerWidth]);
    if (written === this.shown) return;
    this.shown = written;

    const hadFocus = hints.contains(document.activeElement);
    byId("back").hidden = !canGoBack;
    const own = actions.map(({ label, act }) => made("span", "group", button(act, label)));
    const groups = [...frame.hints.map((group) => hint(group, this.press)), ...own];
    hints.replaceChildren(...groups);
    // Those that find no room are in the sheet, and must not take the focus here.
    const bottom = hints.getBoundingClientRect().bottom;
    groups.filter((group) => group.getBoundingClientRect().bottom > bottom + 1).forEach((group) => group.remove());
    if (hadFocus) byId("screen").focus();
  }

  private openSheet(): void {
    const row = ({ keys, does }: ButtonGroup) =>
      made("li", "", made("span", "", does), ...keys.map((key) => keyButton(key, does, this.press)));
    byId("all-keys").replaceChildren(...(this.frame?.allKeys ?? []).map(row));
    byId("actions").replaceChildren(...this.actions.map(({ label, act }) => button(act, label)));
    sheet.showModal();
  }
}
