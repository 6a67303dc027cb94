// Each kind of screen, the ways to type and point, and the look of the page.

import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import { PAGE, printed, test } from "./student";

const SCREENS: [command: string, words: string][] = [
  ["", "open the first of the lessons"],
  ["list", "typical and worst cost"],
  ["lesson", "0 of 8 lessons read"],
  ["lesson basics/borders --page 2", "2/"],
  ["explore kmp -p ababaca", "Prefix function"],
  ["explore ukkonen", "Suffix tree"],
  ["quiz --seed 3", "Question 1 of 10"],
  ["solve horspool", "Your move"],
  ["exam", "problem 1 of 4"],
  ["check", "Check your work"],
  ["check -p ababaca --table '0 0 1 2 3 0 1'", "✓ Right for kmp"],
  ["compare", "Race"],
  ["experiment", "dots: formulas"],
  ["glossary border", "proper prefix"],
  ["progress", "Take the next step"],
  ["--help", "Usage:"],
  ["test kmp mine.py", "needs the installed program"],
];

for (const [command, words] of SCREENS) {
  test(`the link '${command}' opens its screen`, async ({ student }) => {
    await student.opens(command);
    await student.sees(words);
  });
}

test("it works from a static host", async ({ student, page }) => {
  const server = createServer((_, response) =>
    response.setHeader("Content-Type", "text/html").end(readFileSync(new URL(PAGE))),
  );
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/tutor#explore%20kmp`);
  await student.sees("Prefix function");
  server.close();
});

test("a seed gives the same questions and problems as in a terminal", async ({ student }) => {
  const ids = JSON.parse(printed(["list", "--format", "json"])).algorithms.map(({ id }: { id: string }) => id);
  const sheet = (edition: number) => {
    const known = ids.filter((id: string) => edition >= 3 || !["vector", "sellers"].includes(id));
    return `worksheet -a ${known.join(",")} --seed 18446744073709551615 --format json --edition ${edition}`;
  };
  const commands = [
    ...[1, 2, 3].map((edition) => `${sheet(edition)} --level ${edition} --count 100`),
    `${sheet(3)} --problems --count ${2 * ids.length}`,
    "experiment --vary alphabet --seed 5 --format json",
    "trace rabin-karp --modulus random --seed 9 --format json",
  ];
  for (const command of commands) {
    await student.opens(command);
    expect((await student.downloads(() => student.presses("s"))).content).toBe(printed(command.split(" ")));
  }
});

test("a screen reader hears each step's reason, each verdict and the glossary", async ({ student }) => {
  await student.opens("explore kmp -p ababaca -t abababacaba");
  await student.presses("n");
  expect(await student.hears()).toContain("longest border is 'aba'");
  await student.presses("d");
  expect(await student.hears()).toContain("What the words on that screen mean");
  await student.opens("quiz -a kmp --kind next-shift --seed 1");
  await student.presses("9 9 Enter");
  expect(await student.hears()).toContain("✗");
});

test("hints, rows, choices and cells can be clicked", async ({ student, page }) => {
  await student.opens("");
  await student.clicks("Explore");
  await student.clicks("horspool");
  await page.getByRole("button", { name: "step (→)" }).click();
  await student.isAt(/^explore horspool .* --at 'step 1'$/);
  await page.getByRole("button", { name: "options" }).click();
  await student.waits();
  await student.clicks("last-first");
  await student.presses("Enter");
  await student.isAt(/--order last-first/);

  await student.opens("solve kmp -p abab");
  await student.presses("0 Enter 0 Enter");
  await student.clicks("_");
  await student.presses("2 Enter");
  await student.sees("3 of 3 right");

  await student.opens("exam -a horspool --count 1 --seed 1");
  await student.clicks("_");
  await student.sees(/\(d\).*\[_\]/);
});

test("text is pasted, and typed through an input method", async ({ student, page, context }) => {
  await student.opens("explore naive");
  await student.presses("e Alt+Delete");
  const browser = await context.newCDPSession(page);
  await browser.send("Input.imeSetComposition", { text: "ご", selectionStart: 1, selectionEnd: 1 });
  await browser.send("Input.insertText", { text: "語" });
  await student.presses("Tab Alt+Delete");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("日本語"));
  await page.keyboard.press("ControlOrMeta+v");
  await student.sees("日本語");
  await student.presses("Enter G");
  await student.sees("at 2");
});

test("wide symbols keep their columns, and the screen can be selected", async ({ student, page }) => {
  await student.opens("explore naive -p 語a -t 👩‍👧é語אb語a --at 'match 1'");
  const lefts = await page
    .locator("#text span", { hasText: /^語$/ })
    .evaluateAll((spans) => spans.map((span) => span.getBoundingClientRect().left));
  // The text's second 語, and the pattern's under it.
  expect(lefts[2]).toBeCloseTo(lefts[1] ?? NaN, 1);

  const [from, to] = [await student.placeOf("Naive"), await student.placeOf("· search")];
  await page.mouse.move(from.x - 3, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x - 12, to.y, { steps: 4 });
  await page.mouse.up();
  expect(await page.evaluate(() => getSelection()?.toString().trim())).toBe("Naive");
});

test("the browser's own shortcuts are left to it", async ({ student, page }) => {
  await student.opens("check");
  const taken = await page.evaluate(() => {
    const withControl = [..."lfrtwnuc+-0"].map((key) => ({ key, ctrlKey: true }));
    const others = [
      { key: "ArrowLeft", altKey: true },
      { key: "l", metaKey: true },
      { key: "F5" },
      { key: "F1" },
      { key: "Tab", shiftKey: true },
    ];
    const isTaken = (key: KeyboardEventInit) =>
      !document.body.dispatchEvent(new KeyboardEvent("keydown", { ...key, bubbles: true, cancelable: true }));
    return [...withControl, ...others, { key: "x" }].filter(isTaken);
  });
  expect(taken).toEqual([{ key: "x" }]);
});

test("it fills the window, and follows the light or dark setting", async ({ student, page }) => {
  await student.opens("explore kmp");
  for (const size of [
    { width: 1900, height: 1000 },
    { width: 700, height: 500 },
  ]) {
    await page.setViewportSize(size);
    const gap = async () => size.width - ((await page.locator("#text").boundingBox())?.width ?? 0);
    await expect.poll(async () => Math.abs(await gap())).toBeLessThan(12);
  }
  const brightness = () => page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)));
  expect(await brightness()).toBeGreaterThan(200);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await brightness()).toBeLessThan(50);
});

test("the licences are in the page", async ({ student, page }) => {
  await student.opens("");
  await student.chooses("licences");
  await expect(page.locator("#licences")).toContainText(/ratatui-core .*Permission is hereby granted/s);
});

test("a race by the clock ends with a time for each algorithm", async ({ student }) => {
  await student.opens("lesson beyond/vector --page 11");
  await student.sees(/two-way [\d.]+ µs/);
  await student.sees(/vector [\d.]+ µs/);
});
