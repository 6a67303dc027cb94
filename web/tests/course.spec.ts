// A class that has only a link: the teacher's course is inside the page.

import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { PAGE, printed, test } from "./student";

/** Writes the example course with this title, and gives the place of a file beside it. */
function course(title: string): (name: string) => string {
  const place = (name: string) => test.info().outputPath(name);
  mkdirSync(place(""), { recursive: true });
  printed(["course", "new", place("cs201")]);
  const file = place("cs201/course.toml");
  writeFileSync(file, readFileSync(file, "utf8").replace("String search", title));
  return place;
}

test("homework is taken in the page, survives a reload, and is marked from the download", async ({ student, page }) => {
  const place = course("</script><b>Strings");
  printed(["course", "pack", place("cs201"), "-o", place("cs201.html"), "--page", fileURLToPath(PAGE)]);
  await page.goto(`${pathToFileURL(place("cs201.html")).href}#lesson`);
  await student.sees("</script><b>Strings");
  await student.presses("End Enter");
  await student.sees("Who are you?");
  await student.presses("s 1 Enter Tab 0 Space 0 Space 1 Space 2 Space 3 Space 0 Space 1");
  await student.reloads();
  await student.sees("Homework 1 · s1");
  await student.presses("s");
  const handIn = await student.downloads(() => student.presses("y"));
  await student.sees("downloaded as homework-1-s1.json");

  copyFileSync(handIn.path, place(handIn.name));
  const marks = printed(["mark", place("cs201/papers/homework-1.toml"), place(handIn.name), "--format", "csv"]);
  expect(marks).toContain("\ns1,5,20,0,5,0,0,");

  await student.chooses("type a command");
  await page.locator("#line").fill("mark homework-1 in.json --format csv");
  await page.keyboard.press("Enter");
  const [picker] = await Promise.all([page.waitForEvent("filechooser"), page.getByText("choose it").click()]);
  await picker.setFiles(place(handIn.name));
  await student.sees("s1,5,20,0,5,0,0,");
});

test("a packed course is dropped on the page, and stays", async ({ student }) => {
  const place = course("Strings");
  printed(["course", "pack", place("cs201"), "-o", place("cs201.course")]);
  await student.opens("");
  await student.drops("cs201.course", readFileSync(place("cs201.course"), "utf8"));
  await student.sees("Your course is now cs201");
  await student.opens("lesson cs201/hashing --slide 13");
  await student.sees("2/3 · slide 13");
});
