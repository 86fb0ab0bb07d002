import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";
import { decodePng } from "../../src/node/png.js";

export interface DrawingScore {
  figures: number;
  identicalFigures: number;
  inkPixels: number;
  wrongPixels: number;
}

const CELL = 64;
const COLUMNS = 16;

/** Carries out one line of a .drawings file, as tools/reference/drawings.c does. */
function draw(display: Xm.Display, cell: Xm.Pixmap, line: string): void {
  const [request = "", ...words] = line.split(" ");
  const fields = words.filter((word) => word.includes("=")).map((word) => word.split("="));
  const {
    on = 4,
    off = 4,
    ...values
  } = Object.fromEntries(fields.map(([name, value]) => [name!, Number(value)]));
  const gc = Xm.XCreateGC(display, cell, {
    foreground: 0xffffff,
    background: 0x4060c0,
    dashes: [on, off],
    ...values,
  });
  const numbers = words.filter((word) => !word.includes("=")).map(Number);
  const groups = (size: number): number[][] =>
    Array.from({ length: numbers.length / size }, (_, at) =>
      numbers.slice(at * size, (at + 1) * size),
    );
  const points = groups(2).map(([x = 0, y = 0]) => ({ x, y }));
  const [x = 0, y = 0, width = 0, height = 0, angle1 = 0, angle2 = 0] = numbers;
  const requests: Record<string, () => void> = {
    XDrawLines: () => Xm.XDrawLines(display, cell, gc, points),
    XDrawSegments: () =>
      Xm.XDrawSegments(
        display,
        cell,
        gc,
        groups(4).map(([x1 = 0, y1 = 0, x2 = 0, y2 = 0]) => ({ x1, y1, x2, y2 })),
      ),
    XDrawRectangle: () => Xm.XDrawRectangle(display, cell, gc, x, y, width, height),
    XFillPolygon: () => Xm.XFillPolygon(display, cell, gc, points),
    XDrawArc: () => Xm.XDrawArc(display, cell, gc, x, y, width, height, angle1, angle2),
    XFillArc: () => Xm.XFillArc(display, cell, gc, x, y, width, height, angle1, angle2),
  };
  requests[request]!();
}

/** Draws each request and compares it with its cell of the sheet that the X server drew. */
export function compareDrawings(requests: string, sheetPng: Uint8Array): DrawingScore {
  const display = openHeadlessDisplay();
  const sheet = Xm.XCreatePixmapFromImageSource(display, decodePng(sheetPng));
  const score = { figures: 0, identicalFigures: 0, inkPixels: 0, wrongPixels: 0 };
  for (const line of requests.trim().split("\n")) {
    const cell = Xm.XCreatePixmap(display, display.root, CELL, CELL);
    draw(display, cell, line);
    const left = (score.figures % COLUMNS) * CELL;
    const top = Math.floor(score.figures / COLUMNS) * CELL;
    const wrongBefore = score.wrongPixels;
    for (let y = 0; y < CELL; y++) {
      for (let x = 0; x < CELL; x++) {
        const expected = Xm.XGetPixel(sheet, left + x, top + y);
        score.inkPixels += Number(expected !== 0);
        score.wrongPixels += Number(expected !== Xm.XGetPixel(cell, x, y));
      }
    }
    score.figures++;
    score.identicalFigures += Number(score.wrongPixels === wrongBefore);
  }
  return score;
}
