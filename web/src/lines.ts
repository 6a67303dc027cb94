// Draws box lines and blocks on a canvas. A font's own leave gaps between rows, and many fonts lack some.

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

type Arm = "left" | "right" | "up" | "down";

const ARMS: Record<Arm, string> = {
  left: "─━┐┘┓┛┤┬┴┼╌╍╮╯",
  right: "─━┌└┏┗├┬┴┼╌╍╭╰",
  up: "│┃└┘┗┛├┤┴┼╎╏╯╰╵",
  down: "│┃┌┐┏┓├┤┬┼╎╏╭╮",
};
const HEAVY = "━┃┏┓┗┛╍╏";
const DASHED = "╌╍╎╏";
const ROUNDED = "╭╮╯╰";

/** `cell` is in whole pixels of the device, and `thin` is a light line's width in those. */
export function drawLine(pen: CanvasRenderingContext2D, glyph: string, cell: Box, thin: number): void {
  const { x, y, width, height } = cell;
  if (glyph === "█" || glyph === "░") {
    pen.globalAlpha = glyph === "█" ? 1 : 0.3;
    pen.fillRect(x, y + 2 * thin, width, height - 4 * thin);
    pen.globalAlpha = 1;
    return;
  }
  const has = (arm: Arm) => ARMS[arm].includes(glyph);
  const weight = HEAVY.includes(glyph) ? 2 * thin : thin;
  const left = x + Math.floor((width - weight) / 2);
  const top = y + Math.floor((height - weight) / 2);

  if (ROUNDED.includes(glyph)) {
    const [middleX, middleY] = [left + weight / 2, top + weight / 2];
    const endY = has("up") ? y : y + height;
    pen.lineWidth = weight;
    pen.beginPath();
    pen.moveTo(has("left") ? x : x + width, middleY);
    pen.arcTo(middleX, middleY, middleX, endY, width / 2 - weight);
    pen.lineTo(middleX, endY);
    pen.stroke();
  } else if (DASHED.includes(glyph) && has("left")) {
    pen.fillRect(x + Math.round(width / 5), top, Math.round((3 * width) / 5), weight);
  } else if (DASHED.includes(glyph)) {
    for (const start of [1, 5])
      pen.fillRect(left, y + Math.round((start * height) / 8), weight, Math.round(height / 4));
  } else {
    if (has("left")) pen.fillRect(x, top, left + weight - x, weight);
    if (has("right")) pen.fillRect(left, top, x + width - left, weight);
    if (has("up")) pen.fillRect(left, y, weight, top + weight - y);
    if (has("down")) pen.fillRect(left, top, weight, y + height - top);
  }
}
