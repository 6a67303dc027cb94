// A teacher's course inside the page, from the link to the gradebook.

import { writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { PAGE, printed, test } from "./student";

test("a class needs only a link, and its hand-ins are marked", async ({ student, page }, info) => {
  const [course, copy, handIn] = [info.outputPath("cs201"), info.outputPath("cs201.html"), info.outputPath("s1.json")];
  printed(["course", "new", course]);
  printed(["course", "pack", course, "-o", copy, "--page", fileURLToPath(PAGE)]);

  await page.goto(`${pathToFileURL(copy).href}#lesson`);
  await student.waits();
  await student.sees(/Homework 1.*This is your course/);
  await student.presses("End Enter");
  await student.sees("Student id");
  await student.presses("s 1 Enter Tab");
  await student.presses("0 Enter 0 Enter 1 Enter 2 Enter 3 Enter 0 Enter 1 Enter s");
  writeFileSync(handIn, (await student.downloads(() => student.presses("y"))).content);

  const marks = JSON.parse(printed(["mark", `${course}/papers/homework-1.toml`, handIn, "--format", "json"]));
  expect(marks.students).toMatchObject([{ student: "s1", points: 5, out_of: 20 }]);
});
