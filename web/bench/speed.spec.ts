// Prints the page's figures for `docs/performance.md`. It judges nothing by the clock.

import { expect, type Page } from "@playwright/test";
import { PAGE, test } from "../tests/student";

function median(figures: number[]): string {
  return (figures.sort((a, b) => a - b)[figures.length >> 1] ?? NaN).toFixed(1);
}

function report(measure: string, figure: string, target: string): void {
  console.log(`| ${measure} | ${figure} | ${target} |`);
}

/** From each key's event until its frame is in the page and laid out, in milliseconds. */
function keyTimes(page: Page, keys: string[]): Promise<number[]> {
  return page.evaluate(async (keys) => {
    const times = [];
    for (const key of keys) {
      const started = performance.now();
      await new Promise<void>((answered) => {
        const observer = new MutationObserver(
          () => document.body.ariaBusy === "false" && (observer.disconnect(), answered()),
        );
        observer.observe(document.body, { attributes: true });
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      });
      document.getElementById("text")?.getBoundingClientRect();
      times.push(performance.now() - started);
      await new Promise((later) => setTimeout(later, 250));
    }
    return times;
  }, keys);
}

const STEPS = [...Array<string>(12).fill("ArrowRight"), "n", "n", "n", ...Array<string>(6).fill("ArrowLeft")];

test("the first frame", async ({ browser }) => {
  for (const link of ["", "explore kmp"]) {
    const times = [];
    for (let round = 0; round < 7; round++) {
      const page = await browser.newPage();
      await page.addInitScript(() => {
        const note = () =>
          document.querySelector("#text span") &&
          Object.assign(window, { drawnAt: Reflect.get(window, "drawnAt") ?? performance.now() });
        new MutationObserver(note).observe(document, { childList: true, subtree: true });
      });
      await page.goto(`${PAGE}#${link}`);
      times.push(await (await page.waitForFunction(() => Reflect.get(window, "drawnAt"))).jsonValue());
      await page.close();
    }
    report(`first frame of \`#${link}\``, `${median(times)} ms`, "≤ 1,000 ms");
  }
});

test("a key to its frame", async ({ student, page }) => {
  for (const algorithm of ["kmp", "boyer-moore", "ukkonen"]) {
    await student.opens(`explore ${algorithm}`);
    const times = await keyTimes(page, STEPS);
    report(
      `key to frame, \`${algorithm}\`: median; slowest`,
      `${median(times)} ms; ${Math.max(...times).toFixed(1)} ms`,
      "≤ 16 ms",
    );
  }
});

test("a text of 10 MB", async ({ student, page }) => {
  await student.opens("explore horspool -p needle");
  await student.picks("open a file", "book.txt", `${"to be or not ".repeat(770_000)}needle`);
  await student.sees("book.txt");
  report("opening 10 MB", `${median(await keyTimes(page, ["Enter"]))} ms`, "");
  report("key to frame on 10 MB: median", `${median(await keyTimes(page, STEPS))} ms`, "≤ 16 ms");
});

test("nothing is drawn while idle", async ({ student, page }) => {
  await student.opens("explore kmp");
  await keyTimes(page, ["n", "n"]);
  const changes = await page.evaluate(async () => {
    let changes = document.getAnimations().length;
    const watched = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver((records) => (changes += records.length)).observe(document, watched);
    await new Promise((later) => setTimeout(later, 3_000));
    return changes;
  });
  report("changes to the page in 3 idle seconds", String(changes), "none");
  expect(changes).toBe(0);
});
