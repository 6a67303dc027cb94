// Progress in the browser's storage, and as a file.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { printed, Student, test } from "./student";

const QUIZ = "quiz -a kmp --kind next-shift --seed 1 --count 20";

async function answers(student: Student, count: number): Promise<void> {
  for (let number = 0; number < count; number++) await student.presses("9 9 Enter Enter");
}

async function answered(student: Student): Promise<number> {
  await student.opens("progress --format json");
  return JSON.parse((await student.downloads(() => student.presses("s"))).content).answered;
}

test("two tabs lose nothing, and each sees the other's answers", async ({ student, context }) => {
  const other = new Student(await context.newPage());
  await Promise.all([student.opens(QUIZ), other.opens(QUIZ)]);
  await Promise.all([answers(student, 15), answers(other, 15)]);
  await expect.poll(async () => (await student.stored()).length).toBe(30);
  await student.presses("q p");
  await student.sees("30");
  expect(await answered(other)).toBe(30);
});

test("an open exam survives a reload", async ({ student }) => {
  await student.opens("");
  await student.presses("m Enter 4 1 Enter 4 2");
  await student.reloads();
  await student.sees(/Resumed exam.* 41 .*42/);
});

test("progress goes to the terminal and back, with no answer counted twice", async ({ student, page }) => {
  await student.opens(QUIZ);
  await answers(student, 2);
  printed("quiz -a horspool --kind next-shift --plain".split(" "), "98\n97\n96\nquit\n");
  const saved = await student.downloads(() => student.chooses("save progress"));
  for (const _ of [1, 2]) printed(["progress", "--merge", saved.path]);
  expect(JSON.parse(printed(["progress", "--format", "json"])).answered).toBe(5);

  const both = test.info().outputPath("both.jsonl");
  printed(["progress", "--save", both]);
  await student.picks("merge progress", "both (1).txt", readFileSync(both));
  await expect(page.getByRole("alert")).toContainText("3 lines");
  await student.drops("both.jsonl", readFileSync(both, "utf8"));
  await expect(page.getByRole("alert")).toContainText("0 lines");
  expect(await answered(student)).toBe(5);
});

test("with full storage it says so, goes on, and can still save a file", async ({ student, page }) => {
  await student.opens(QUIZ);
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(String(key), "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await answers(student, 2);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await student.sees("Question 3 of 20");
  const saved = await student.downloads(() =>
    page.getByRole("alert").getByText("save progress", { exact: true }).click(),
  );
  expect(saved.content.trim().split("\n")).toHaveLength(2);
});

test("with storage refused it says so, and goes on", async ({ student, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
  });
  await student.opens(QUIZ);
  await answers(student, 1);
  await expect(page.getByRole("alert")).toContainText("refuses to store");
  await student.sees("Question 2 of 20");
});
