// A student at the page, and the terminal's program beside it.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Download, expect, type Page, test as plainTest } from "@playwright/test";

export const PAGE = new URL("../../target/web/strtutor.html", import.meta.url).href;
const PROGRAM = fileURLToPath(new URL("../../target/debug/strtutor", import.meta.url));

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };

/** What the terminal's program prints. Its progress is in the test's own folder. */
export function printed(words: string[], typed = ""): string {
  const env = { ...process.env, STRTUTOR_HOME: plainTest.info().outputPath("home") };
  return execFileSync(PROGRAM, words, { encoding: "utf8", env, input: typed, maxBuffer: 1 << 26 });
}

export class Student {
  constructor(readonly page: Page) {}

  /** Waits until the tutor has answered all that it was asked. */
  async waits(): Promise<void> {
    await this.page.waitForFunction(() => document.body.ariaBusy === "false", null, { polling: 5 });
  }

  async opens(command: string): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(`${PAGE}#${encodeURIComponent(command)}`);
    await this.waits();
  }

  async reloads(): Promise<void> {
    await this.page.reload();
    await this.waits();
  }

  async presses(keys: string): Promise<void> {
    for (const key of keys.split(" ")) {
      await this.page.keyboard.press(key);
      await this.waits();
    }
  }

  async sees(words: string | RegExp): Promise<void> {
    await expect.poll(async () => (await this.screen()).replace(/\s+/g, " ")).toMatch(words);
  }

  async screen(): Promise<string> {
    return (await this.page.locator("#text > div").allTextContents()).join("\n");
  }

  async hears(): Promise<string> {
    return (await this.page.locator("[aria-live=polite]").textContent()) ?? "";
  }

  async isAt(command: string | RegExp): Promise<void> {
    const address = () => decodeURIComponent(new URL(this.page.url()).hash.slice(1));
    await (command instanceof RegExp ? expect.poll(address).toMatch(command) : expect.poll(address).toBe(command));
  }

  /** The middle of the first character of these words, where they last stand on the screen. */
  async placeOf(words: string): Promise<{ x: number; y: number }> {
    const rows = (await this.screen()).split("\n");
    const row = rows.findLastIndex((line) => line.includes(words));
    expect(row, `'${words}' is not in\n${rows.join("\n")}`).toBeGreaterThanOrEqual(0);
    return this.page.locator("#screen").evaluate(
      (screen, [x, y]) => {
        const pixels = (name: string) => parseFloat(screen.style.getPropertyValue(name));
        return { x: (x + 0.5) * pixels("--column"), y: (y + 0.5) * pixels("--row") };
      },
      [rows[row]?.indexOf(words) ?? 0, row] as const,
    );
  }

  async clicks(words: string): Promise<void> {
    const { x, y } = await this.placeOf(words);
    await this.page.mouse.click(x, y);
    await this.waits();
  }

  async chooses(action: string): Promise<void> {
    await this.page.locator("#more").click();
    await this.page.locator("#sheet").getByRole("button", { name: action }).click();
  }

  async picks(action: string, name: string, content: string | Buffer): Promise<void> {
    const [picker] = await Promise.all([this.page.waitForEvent("filechooser"), this.chooses(action)]);
    await picker.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  async drops(name: string, content: string): Promise<void> {
    await this.page.evaluate(
      ([name, content]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, content] as const,
    );
    await this.waits();
  }

  async downloads(act: () => Promise<void>): Promise<{ name: string; path: string; content: string }> {
    const [download]: [Download, void] = await Promise.all([this.page.waitForEvent("download"), act()]);
    const path = await download.path();
    return { name: download.suggestedFilename(), path, content: readFileSync(path, "utf8") };
  }

  stored(): Promise<string[]> {
    return this.page.evaluate(() => Object.values(localStorage));
  }
}

/** Every test also fails if the page asks any address for anything, or has an error. */
export const test = plainTest.extend<{ student: Student }>({
  student: async ({ page, context }, use) => {
    const faults: string[] = [];
    context.on(
      "request",
      (request) =>
        request.resourceType() === "document" || request.url().startsWith("blob:") || faults.push(request.url()),
    );
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await use(new Student(page));
    expect(faults).toEqual([]);
  },
});
