// Puts the program, the scripts, the style and the licences into one file. `scripts/web` runs this from `web/`.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { licences } from "./licences";

const PAGE = "../target/web/strtutor.html";
const MOST_BYTES = 4_000_000;

function bundled(entry: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

function packed(id: string, content: string | Buffer): string {
  return `<script id="${id}" type="text/plain">${gzipSync(content, { level: 9 }).toString("base64")}</script>`;
}

function hashOf(inline: string): string {
  return `'sha256-${createHash("sha256").update(inline).digest("base64")}'`;
}

const [style, script] = [bundled("src/page.css"), bundled("src/main.ts")];
// The browser itself then refuses any request to any address, and any script but ours.
const policy = [
  "default-src 'none'",
  `script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
  `style-src ${hashOf(style)}`,
  "worker-src blob:",
  "img-src data:",
  "base-uri 'none'",
];
const scripts = [
  packed("packed-program", readFileSync("../target/web/bindings/strtutor_bg.wasm")),
  packed("packed-licences", licences()),
  `<script id="worker" type="text/plain">${bundled("src/worker.ts")}</script>`,
  `<script>${script}</script>`,
];
// With a function, a `$` in what is put in stays as it is.
const page = readFileSync("src/page.html", "utf8")
  .replace("{{policy}}", () => policy.join("; "))
  .replace("<!-- {{style}} -->", () => `<style>${style}</style>`)
  .replace("<!-- {{scripts}} -->", () => scripts.join("\n"));

const bytes = Buffer.byteLength(page);
if (bytes > MOST_BYTES) throw new Error(`The page has ${bytes} bytes, and may have ${MOST_BYTES}.`);
writeFileSync(PAGE, page);
console.log(`target/web/strtutor.html: ${(bytes / 1e6).toFixed(2)} MB`);
