// Files in and out, and work that takes long.

import { expect } from "@playwright/test";
import { test } from "./student";

test("a text of 10 MB is picked, and stepped through to its last symbols", async ({ student, page }) => {
  const book = `${"to be or not ".repeat(770_000)}needle`;
  await student.opens("explore horspool -p needle");
  await student.picks("open a file", "book.txt", book);
  await student.sees("book.txt");
  await student.presses("Enter ArrowRight G");
  await student.sees("First match at 10010000");
  await student.isAt(/-f book.txt --at 'step \d{7}'/);

  await student.reloads();
  const [picker] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("choose it").click()]);
  await picker.setFiles({ name: "renamed.txt", mimeType: "text/plain", buffer: Buffer.from(book) });
  await student.sees("First match at 10010000");
});

test("a file at the limit opens, and one past it is refused", async ({ student }) => {
  await student.opens("");
  await student.picks("open a file", "large.txt", Buffer.alloc(32 << 20, "a"));
  await student.sees("large.txt");
  await student.presses("Enter G");
  await student.sees(/No match.*Comparisons so far/);
  await student.picks("open a file", "huge.txt", Buffer.alloc((32 << 20) + 1, "a"));
  await student.sees("huge.txt");
  await student.presses("Enter");
  await student.sees("limit of 32 MiB");
});

test("a lesson and a table can be dropped", async ({ student }) => {
  await student.opens("");
  await student.drops(
    "my lesson.toml",
    'version = 1\ntitle = "Mine"\n[[page]]\nalgorithm = "naive"\nsay = "Hello, class."',
  );
  await student.sees("Hello, class.");
  await student.opens("check -p abab");
  await student.drops("table.csv", "\ufeff0;0;1;2\r\n");
  await student.presses("Enter");
  await student.sees("✓ Right for kmp");
});

test("an export is a download", async ({ student, page }) => {
  await student.opens("explore kmp -p abab -t ababab");
  const run = await student.downloads(() => student.presses("s Enter"));
  expect([run.name, run.content.includes("abab")]).toEqual(["kmp.md", true]);

  await student.chooses("type a command");
  await page.getByRole("textbox", { name: "A command" }).fill("strtutor worksheet -a kmp --format latex");
  await page.keyboard.press("Enter");
  await student.sees("documentclass");
  expect((await student.downloads(() => student.presses("s"))).name).toBe("worksheet.tex");
});

test("long work shows its progress, and is cancelled back to the screen before it", async ({ student, page }) => {
  await student.opens("experiment");
  await student.presses("o Tab Alt+Delete 9 0 0 0 0 0 Tab Tab 0 0");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", /\d/);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("alert")).toContainText("cancelled");
  await student.waits();
  await student.isAt(/^experiment .* -n 10000 /);
});

test("a link to long work is cancelled to the home screen", async ({ student, page }) => {
  await student.opens("");
  await page.evaluate(() => (location.hash = "experiment -n 10000000 --trials 10000"));
  await page.getByRole("button", { name: "cancel" }).click();
  await student.sees("Welcome");
});

test("keys go on working while a slow search is made", async ({ student }) => {
  await student.opens(`explore naive -p ${"a".repeat(9_000)}b -t ${"a".repeat(80_000)}`);
  await student.presses("ArrowRight ArrowRight G");
  await student.sees(/comparisons 1 .*searching \d+%/);
  await student.presses("Escape");
  await student.sees("paused");
});
