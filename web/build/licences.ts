// The licence of each crate that is compiled into the page, from the crate's own files.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

interface Crate {
  name: string;
  version: string;
  license: string;
  authors: string[];
  repository: string | null;
  manifest_path: string;
}

const TARGET = "wasm32-unknown-unknown";

function cargo(...flags: string[]): string {
  return execFileSync("cargo", [...flags, "--locked"], { encoding: "utf8", maxBuffer: 1 << 28 });
}

function texts(crate: Crate): string[] {
  const folder = dirname(crate.manifest_path);
  const isLicence = (name: string) => /^(licen[cs]e|copying|copyright|notice|unlicense)/i.test(name);
  const files = readdirSync(folder, { withFileTypes: true }).filter((file) => file.isFile() && isLicence(file.name));
  return files.map((file) => readFileSync(join(folder, file.name), "utf8").trim());
}

export function licences(): string {
  const tree = cargo("tree", "--target", TARGET, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const used = new Set(tree.split("\n").map((line) => line.split(" ").slice(0, 2).join(" ")));
  const all: Crate[] = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", TARGET)).packages;
  const crates = all.filter((crate) => used.has(`${crate.name} v${crate.version}`));

  const list = crates.map(({ name, version, license, authors, repository }) =>
    [`${name} ${version}: ${license}`, ...authors, repository ?? []].flat().join("\n  "),
  );
  // Many crates have the very same text.
  const namesByText = new Map<string, string[]>();
  for (const crate of crates) {
    for (const text of texts(crate)) namesByText.set(text, [...(namesByText.get(text) ?? []), crate.name]);
  }
  const wordings = [...namesByText].map(([text, names]) => `==== ${names.join(", ")}\n\n${text}`);
  const lead = "This page holds Rust's standard library (MIT OR Apache-2.0), and these crates.";
  return [lead, list.join("\n"), ...wordings].join("\n\n");
}
