// Files come in by a picker or by dropping them, and go out as downloads. None leaves the computer.

import { byId, made } from "./dom";

const picker = byId<HTMLInputElement>("picker");

/** By the names that the tutor knows them by. */
export const chosen = new Map<string, File>();

/** A file that has changed gets a new name, so that the tutor reads it again. */
export function nameFor(file: File): string {
  const isFree = (name: string) => {
    const other = chosen.get(name);
    return other === undefined || (other.size === file.size && other.lastModified === file.lastModified);
  };
  let name = file.name;
  for (let number = 2; !isFree(name); number++) name = file.name.replace(/(\.[^.]*)?$/, ` (${number})$1`);
  return name;
}

export function pick(take: (file: File) => void): void {
  picker.value = "";
  picker.onchange = () => [...(picker.files ?? [])].forEach(take);
  picker.click();
}

export function acceptDrops(take: (file: File) => void): void {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (file === undefined) return;
    event.preventDefault();
    take(file);
  });
}

export function download(name: string, content: Uint8Array<ArrayBuffer>): void {
  const link = made("a", "");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
