// Shows a frame's cells as text, so that they can be selected and read out.

import { byId, made } from "./dom";
import { drawLine } from "./lines";
import type { Frame, Stretch } from "./protocol";

const screen = byId("screen");
const text = byId("text");
const canvas = byId<HTMLCanvasElement>("lines");
const cursor = byId("cursor");

/** In CSS pixels. Both are whole pixels of the device, so that lines are sharp. */
let cell = { width: 9, height: 18 };
/** Each row as it was last shown. One that has not changed is left alone, and keeps its selection. */
let shown: string[] = [];
const colours = new Map<string, string>();

/** Fits the cells to the font, the zoom and the window. */
export function measure(): { columns: number; rows: number } {
  const ruler = byId("ruler").getBoundingClientRect();
  const advance = ruler.width / byId("ruler").textContent.length;
  const whole = (length: number) => Math.round(length * devicePixelRatio) / devicePixelRatio;
  cell = { width: whole(advance), height: whole(ruler.height) };
  screen.style.setProperty("--column", `${cell.width}px`);
  screen.style.setProperty("--row", `${cell.height}px`);
  screen.style.setProperty("--spacing", `${cell.width - advance}px`);

  const size = {
    columns: Math.floor(screen.clientWidth / cell.width),
    rows: Math.floor(screen.clientHeight / cell.height),
  };
  canvas.width = Math.round(size.columns * cell.width * devicePixelRatio);
  canvas.height = Math.round(size.rows * cell.height * devicePixelRatio);
  canvas.style.width = `${size.columns * cell.width}px`;
  canvas.style.height = `${size.rows * cell.height}px`;
  colours.clear();
  shown = [];
  return size;
}

export function cellAt({ clientX, clientY }: { clientX: number; clientY: number }): { x: number; y: number } {
  const corner = screen.getBoundingClientRect();
  const [x, y] = inCells(clientX - corner.left, clientY - corner.top);
  return { x: Math.max(0, Math.floor(x)), y: Math.max(0, Math.floor(y)) };
}

export function inCells(across: number, down: number): [number, number] {
  return [across / cell.width, down / cell.height];
}

function span({ text, columns, look, glyphs }: Stretch): HTMLElement {
  const element = made("span", `${glyphs} ${look}`, text);
  element.style.width = `${columns * cell.width}px`;
  if (glyphs === "lines") element.ariaHidden = "true";
  return element;
}

function colourOf(look: string): string {
  const name = look.split(" ")[0] ?? "";
  if (!colours.has(name)) {
    const style = getComputedStyle(screen);
    colours.set(name, style.getPropertyValue(`--${name}`) || style.color);
  }
  return colours.get(name) ?? "";
}

function drawLines(row: Stretch[], y: number): void {
  const pen = canvas.getContext("2d");
  if (pen === null) return;
  const [width, height] = [Math.round(cell.width * devicePixelRatio), Math.round(cell.height * devicePixelRatio)];
  const thin = Math.max(1, Math.round(devicePixelRatio));
  pen.clearRect(0, y * height, canvas.width, height);
  let x = 0;
  for (const stretch of row) {
    if (stretch.glyphs === "lines") {
      pen.fillStyle = pen.strokeStyle = colourOf(stretch.look);
      [...stretch.text].forEach((glyph, offset) => {
        drawLine(pen, glyph, { x: (x + offset) * width, y: y * height, width, height }, thin);
      });
    }
    x += stretch.columns;
  }
}

export function show(frame: Frame): void {
  const written = frame.rows.map((row) => JSON.stringify(row));
  while (text.children.length > written.length) text.lastChild?.remove();
  frame.rows.forEach((row, y) => {
    const element = text.children[y] ?? text.appendChild(made("div", ""));
    if (written[y] === shown[y]) return;
    element.replaceChildren(...(row.length > 0 ? row.map(span) : [" "]));
    drawLines(row, y);
  });
  shown = written;

  cursor.hidden = frame.cursor === null;
  const [x, y] = frame.cursor ?? [0, 0];
  for (const { style } of [cursor, byId("field")]) style.translate = `${x * cell.width}px ${y * cell.height}px`;
}
