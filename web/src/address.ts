// The address follows the screen, and the browser's history has an entry for each screen that is open.

import type { Frame } from "./protocol";

/** Browsers refuse a page that changes its address too often. */
const PACE = 350;

interface Entry {
  /** Ids count afresh each time that the tutor starts. */
  run: string;
  screen: number;
  /** The screen of the entry before this one. */
  before: number | null;
}

export class Address {
  private run = "";
  private screens: number[] = [];
  private fragment = location.hash.slice(1);
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isGoingBack = false;
  /** The screen that says why a link was refused. */
  private refusal: number | undefined;

  /** `open` is called when the student goes back or forward, or changes the address. */
  constructor(open: (fragment: string, screen: number | null) => void) {
    addEventListener("popstate", () => {
      this.stopWaiting();
      const wasOwnDoing = this.isGoingBack;
      this.isGoingBack = false;
      if (wasOwnDoing) return this.write("replaceState", this.entry()?.before ?? null);
      this.fragment = location.hash.slice(1);
      open(this.fragment, this.entry()?.screen ?? null);
    });
  }

  get page(): string {
    return location.href.split("#")[0] ?? "";
  }

  /** Of the last frame, or of a link that is being opened. */
  get current(): string {
    return this.fragment;
  }

  startAfresh(fragment: string): void {
    this.fragment = fragment;
    this.stopWaiting();
    this.run = String(Math.random());
    this.screens = [];
  }

  /** A link that was refused stays in the address, so that it can be corrected or tried again. */
  follow(frame: Frame, isOfLink: boolean): void {
    const [before, now] = [this.screens.at(-1), frame.screens.at(-1)];
    const isRefusal = isOfLink ? frame.fragment === "" && frame.screens.length > 1 : now === this.refusal;
    this.refusal = isRefusal ? now : undefined;
    const fragment = isRefusal ? this.fragment : frame.fragment;
    if (now === before && fragment === this.fragment) return;
    const wentBack = now !== before && now !== undefined && this.screens.includes(now);
    const isNew = now !== before && !wentBack && !isOfLink && frame.screens.length > 1;
    if (isNew && !this.isGoingBack) this.write("replaceState", this.entry()?.before ?? null);
    [this.screens, this.fragment] = [frame.screens, fragment];

    if (this.isGoingBack) return;
    if (isNew) {
      this.write("pushState", before ?? null);
    } else if (wentBack && !isOfLink && this.entry()?.before === now) {
      this.stopWaiting();
      this.isGoingBack = true;
      history.back();
    } else if (this.timer === undefined || now !== before) {
      this.replaceAndWait();
    }
  }

  private entry(): Entry | null {
    const entry: Entry | null = history.state;
    return entry?.run === this.run ? entry : null;
  }

  private stopWaiting(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private replaceAndWait(): void {
    const written = this.fragment;
    this.write("replaceState", this.entry()?.before ?? null);
    this.stopWaiting();
    this.timer = setTimeout(() => (this.fragment === written ? this.stopWaiting() : this.replaceAndWait()), PACE);
  }

  private write(how: "pushState" | "replaceState", before: number | null): void {
    const entry: Entry = { run: this.run, screen: this.screens.at(-1) ?? 0, before };
    try {
      history[how](entry, "", this.fragment === "" ? this.page : `${this.page}#${this.fragment}`);
    } catch {
      // A mail program may show the page where it has no address of its own.
    }
  }
}
