// Links, the address, and the browser's history.

import { expect } from "@playwright/test";
import { PAGE, test } from "./student";

test("the address follows the screen, and reloading returns to it", async ({ student }) => {
  await student.opens("explore kmp -p ababaca -t abababacaba");
  await student.presses("ArrowRight ArrowRight ArrowRight");
  await student.isAt("explore kmp -p ababaca -t abababacaba --at 'step 3'");
  const before = await student.screen();
  await student.reloads();
  expect(await student.screen()).toBe(before);
});

test("Back and Forward go through the screens, and so does Esc", async ({ student, page }) => {
  await student.opens("");
  await student.presses("e Enter ArrowRight");
  await student.isAt(/^explore naive .*'step 1'$/);
  await page.goBack();
  await student.sees("typical and worst cost");
  await page.goForward();
  await student.sees("Naive · search");
  await page.goBack();
  await student.sees("typical and worst cost");
  await page.goBack();
  await student.sees("Welcome");

  await student.presses("l Enter Escape");
  await student.isAt("lesson basics");
  await page.goBack();
  await student.sees("Welcome");
  await student.isAt("");
});

test("Back returns to a screen as it was left", async ({ student, page }) => {
  await student.opens("quiz -a kmp --kind next-shift --seed 1");
  await student.presses("9 9 Enter x");
  await student.isAt(/^explore kmp/);
  await page.goBack();
  await student.sees("Verdict");
});

test("a changed address opens its screen", async ({ student, page }) => {
  await student.opens("explore kmp");
  await page.evaluate(() => (location.hash = "solve%20horspool"));
  await student.sees("Horspool · solve");
});

test("one key copies the link to the present step", async ({ student, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await student.opens("explore naive -p a -t 'b a'");
  await student.presses("ArrowRight L");
  await expect(page.getByRole("alert")).toContainText("copied");
  const link = `${PAGE}#explore%20naive%20-p%20a%20-t%20%27b%20a%27%20--at%20%27step%201%27`;
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
});

test("a link stays text", async ({ student, page }) => {
  const markup = "<img src=x onerror=alert(1)></script>";
  for (const command of [
    `check -p '${markup}'`,
    `'${markup}'`,
    `explore kmp -f '${markup}'`,
    `trace kmp -p a -t '${markup}' --format html`,
  ]) {
    await student.opens(command);
    await student.sees(command.startsWith("trace") ? "Printed" : "<img");
    expect(await page.locator("img").count()).toBe(0);
  }
});

test("a bad link is refused with its cause, and stays in the address", async ({ student, page }) => {
  await student.opens("explore kpm");
  await student.sees("no algorithm 'kpm'");
  await student.isAt("explore kpm");
  await student.presses("Escape");
  await student.sees("Welcome");

  await student.opens("explore kmp -p 'ab");
  await student.sees("not closed");
  await student.opens(`explore kmp -p a -t ${"a".repeat(1_000_000)}`);
  await student.sees("at most 100,000 characters");
  await student.opens("quiz --plain");
  await student.sees("cannot ask by lines");
  await page.goto(`${PAGE}#%ff%`);
  await student.sees("not UTF-8");
});

test("opening a link stores nothing and downloads nothing", async ({ student, page }) => {
  let downloads = 0;
  page.on("download", () => (downloads += 1));
  for (const command of [
    "lesson algs4",
    "lesson basics/borders --page 5",
    "exam --new --minutes 1",
    "exam --plain",
    "solve kmp --made 3",
  ]) {
    await student.opens(command);
  }
  await student.opens("progress --save run-me.bat");
  await student.sees("a link may not write anything");

  await student.drops("log.txt", '{"version":1,"time":1,"event":"course","id":"algs4"}');
  await page.evaluate(() => (location.hash = "progress%20--merge%20log.txt"));
  await student.sees("Cannot add to");
  expect([await student.stored(), downloads]).toEqual([[], 0]);
});
