import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

/** The system's own browser. `CHROMIUM` names another. */
function chromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const places = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((it) => join(it, name)),
  );
  return process.env.CHROMIUM ?? places.find(existsSync);
}

export default defineConfig({
  outputDir: "../target/web/test-results",
  reporter: "list",
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1366, height: 680 },
    launchOptions: { executablePath: chromium(), args: ["--disable-quic", "--disable-gpu"] },
  },
});
