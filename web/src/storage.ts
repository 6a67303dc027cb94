// The progress log, in the browser's storage. Each write has a key of its own, so two tabs cannot overwrite each other.

const PREFIX = "strtutor-progress/";
const TAB = crypto.getRandomValues(new Uint32Array(1)).join("");

export type Failure = "refused" | "full";

/** What could not be stored. It is kept while the page is open, so that it can still be saved as a file. */
const unsaved = new Map<string, string>();
let lastTime = 0;

export function read(): string {
  const writes = new Map(unsaved);
  try {
    for (const key of Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))) {
      writes.set(key, localStorage.getItem(key) ?? "");
    }
  } catch {
    // `append` tells of it, when there is something to lose.
  }
  const keys = [...writes.keys()].sort();
  return keys.map((key) => `${writes.get(key)}\n`).join("");
}

/** It also tries again what failed before. */
export function append(lines: string): Failure | null {
  // The keys must sort as they were written, even if the clock goes back.
  lastTime = Math.max(lastTime + 1, Date.now());
  unsaved.set(`${PREFIX}${String(lastTime).padStart(15, "0")}-${TAB}`, lines);
  try {
    for (const [key, written] of unsaved) {
      localStorage.setItem(key, written);
      unsaved.delete(key);
    }
    return null;
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "refused";
  }
}

/** `added` is called with another tab's new lines, and `replaced` after any other change. */
export function follow(added: (lines: string) => void, replaced: () => void): void {
  addEventListener("storage", ({ key, oldValue, newValue }) => {
    if (key !== null && !key.startsWith(PREFIX)) return;
    if (oldValue === null && newValue !== null) added(newValue);
    else replaced();
  });
  addEventListener("pageshow", ({ persisted }) => persisted && replaced());
}
