// Clicks, taps, the wheel and swipes.

import { byId } from "./dom";
import { cellAt, inCells } from "./grid";
import { bringUp } from "./keyboard";
import type { Frame, Request } from "./protocol";

const screen = byId("screen");
/** In pixels, for a wheel that counts in lines. */
const WHEEL_LINE = 18;

export function listen(ask: (request: Request) => void, frame: () => Frame | null): void {
  const isClickable = ({ x, y }: { x: number; y: number }) =>
    frame()?.clickable.some(([left, row, columns]) => row === y && left <= x && x < left + columns) ?? false;

  screen.addEventListener("click", (event) => {
    if (getSelection()?.type === "Range") return;
    const cell = cellAt(event);
    const { keyboard, cursor } = frame() ?? {};
    const isAtField = cursor != null && Math.abs(cursor[1] - cell.y) <= 1;
    if (keyboard === "needed" || (isAtField && !isClickable(cell))) bringUp();
    ask({ kind: "click", ...cell });
  });
  screen.addEventListener("mousemove", (event) => screen.classList.toggle("clickable", isClickable(cellAt(event))));

  // What is less than a cell is kept for the next move.
  let [across, down] = [0, 0];
  const drag = (from: { clientX: number; clientY: number }, pixelsAcross: number, pixelsDown: number) => {
    const [moreAcross, moreDown] = inCells(pixelsAcross, pixelsDown);
    [across, down] = [across + moreAcross, down + moreDown];
    const by = { across: Math.trunc(across), down: Math.trunc(down) };
    [across, down] = [across - by.across, down - by.down];
    if (by.across !== 0 || by.down !== 0) ask({ kind: "drag", ...cellAt(from), ...by });
  };
  const onWheel = (event: WheelEvent) => {
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE;
    // With Ctrl, the wheel zooms.
    if (!event.ctrlKey) drag(event, unit * event.deltaX, unit * event.deltaY);
  };
  screen.addEventListener("wheel", onWheel, { passive: true });

  // A row that is drawn again would take its touch events with it, so the screen captures the pointer.
  let swipe: { first: PointerEvent; last: PointerEvent } | null = null;
  screen.addEventListener("pointerdown", (event) => {
    swipe = event.pointerType === "touch" && event.isPrimary ? { first: event, last: event } : null;
  });
  screen.addEventListener("pointermove", (event) => {
    if (swipe === null || event.pointerId !== swipe.first.pointerId) return;
    screen.setPointerCapture(event.pointerId);
    drag(swipe.first, swipe.last.clientX - event.clientX, swipe.last.clientY - event.clientY);
    swipe.last = event;
  });
}
