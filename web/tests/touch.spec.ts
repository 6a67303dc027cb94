// A phone: no key is pressed. What is typed comes from its own keyboard, as text.

import { expect } from "@playwright/test";
import { PHONE, printed, type Student, test } from "./student";

test.use(PHONE);

async function taps(student: Student, button: string): Promise<void> {
  await student.page.locator("#bar").getByRole("button", { name: button }).tap();
  await student.waits();
}

async function touches(student: Student, words: string): Promise<void> {
  const { x, y } = await student.placeOf(words);
  await student.page.touchscreen.tap(x, y);
  await student.waits();
}

async function answers(student: Student, answer: string): Promise<void> {
  await touches(student, "Your answer:");
  await expect(student.page.locator("#field")).toBeFocused();
  await student.page.keyboard.insertText(answer);
  await student.waits();
}

async function offers(student: Student, button: string): Promise<boolean> {
  return (await student.page.locator("#bar").getByRole("button", { name: button }).count()) > 0;
}

test("the first lesson is finished by touch", async ({ student }) => {
  await student.opens("");
  await touches(student, "Lessons");
  await touches(student, "▶");
  while (!(await offers(student, "quiz me"))) {
    if (await offers(student, "answer")) await answers(student, "1");
    await taps(student, "(enter)");
  }
  await student.sees("What to remember");
  expect((await student.stored()).join()).toContain('"finished":true');
});

test("a quiz is finished by touch, with full marks", async ({ student }) => {
  const flags = "-a kmp,horspool,rabin-karp --seed 5 --edition 3 --count 8";
  await student.opens(`quiz ${flags}`);
  for (const { answer } of JSON.parse(printed(`worksheet ${flags} --format json`.split(" "))).questions) {
    await answers(student, [answer].flat().join(" "));
    await taps(student, "answer");
    await taps(student, "go on");
  }
  await student.sees("Score: 8/8");
});

test("a problem is solved by touch, with taps on the text and on the arrows", async ({ student, page }) => {
  // The table is a 1, b 2. The 'y' under the last index gives a shift of 2, and there the pattern matches.
  await student.opens("solve horspool -p ab -t xyab");
  await expect(page.locator("#field")).toBeFocused();
  for (const entry of ["1", "2", "2"]) {
    await answers(student, entry);
    await taps(student, "answer");
  }
  await touches(student, "y │");
  await taps(student, "compare");
  await taps(student, "shift (s)");
  await taps(student, "shift (→)");
  await taps(student, "shift (→)");
  await taps(student, "answer");
  for (const _ of [1, 0]) {
    await taps(student, "point (←)");
    await taps(student, "compare");
  }
  await student.sees(/Summary.*Score: 8\/8/);
});

test("a swipe shows the rest of a long list", async ({ student, page, context }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await student.opens("list");
  await student.presses("a");
  const [before, browser] = [await student.screen(), await context.newCDPSession(page)];
  await browser.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: 150, y: 300 }] });
  for (const y of [270, 220, 150, 80]) {
    await browser.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: 150, y }] });
  }
  await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(() => student.screen()).not.toContain(before.split("\n")[2]);
  await student.isAt("list");
});
