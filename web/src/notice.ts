// A line over the screen, for what the page itself has to say.

import { button, byId, made } from "./dom";

const notice = byId("notice");
let isLasting = false;

/** It goes with the next key. */
export function say(words: string): void {
  notice.replaceChildren(made("span", "", words));
  isLasting = false;
}

/** It stays until it is closed, or another takes its place. */
export function offer(words: string, ...controls: HTMLElement[]): void {
  notice.replaceChildren(made("span", "", words), ...controls, button(close, "close"));
  isLasting = true;
}

export function close(): void {
  notice.replaceChildren();
}

export function letPass(): void {
  if (!isLasting) close();
}
