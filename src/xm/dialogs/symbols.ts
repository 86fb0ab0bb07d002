import { DataError } from "../../render/data-error.js";
import { Pixmap } from "../../render/drawable.js";
import { MemorySurface } from "../../render/surfaces/memory-surface.js";
import { imagePaths } from "../../xlib/files.js";
import type { OptionalPixmap } from "../../xt/resources/types.js";
import { complain } from "../complain.js";
import { XmUNSPECIFIED_PIXMAP } from "../constants.js";
import type { Manager } from "../core/manager.js";
import { dynamicPixmap } from "../pixmaps.js";
import * as Xm from "./constants.js";

interface MessageSymbol {
  /** The image that takes its place, if there is one. */
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** Whether a pixel is inked, given how far its centre is from the symbol's. */
  readonly covers: (x: number, y: number) => boolean;
}

const { abs, hypot, max, min } = Math;
const inBox = (
  x: number,
  y: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): boolean => x > left && x < right && y > top && y < bottom;

/** A disc with a cross cut out. */
const error = (x: number, y: number): boolean =>
  hypot(x, y) < 10 && !(abs(abs(x) - abs(y)) < 2 && abs(x) + abs(y) < 10.5);

const information = (x: number, y: number): boolean =>
  hypot(x, y + 9) < 2.9 ||
  inBox(x, y, -2.5, -4, 2.5, 12) ||
  inBox(x, y, -4.5, -4, 0, -2) ||
  inBox(x, y, -5.5, 10, 5.5, 12);

/** A disc with a question mark cut out. */
function question(x: number, y: number): boolean {
  const isHook = abs(hypot(x, y + 3.5) - 3.5) < 1.3 && (y < -3 || x > 0);
  return hypot(x, y) < 11 && !(isHook || inBox(x, y, -1, -1, 1, 3) || inBox(x, y, -1, 5, 1, 8));
}

const warning = (x: number, y: number): boolean =>
  hypot(x, y - 8.5) < 2.7 || hypot(x, y + 7.5) < 3.7 || (y > -8 && y < 4 && abs(x) < 1.9 - y / 5);

/** An hourglass, half run out. */
function working(x: number, y: number): boolean {
  if (abs(y) > 9.5) return abs(x) < 9.5;
  const glass = min(7, 1 + max(0, abs(y) - 0.5) * 1.1);
  const isSand = (y > -5 && y < 0) || x === 0 ? y > -5 : y > 4.5 + abs(x) * 0.7;
  return abs(x) < glass + 1 && (abs(x) >= glass - 0.2 || isSand);
}

/** The sizes are Motif's, so that dialogs have the geometry that programs expect. */
const SYMBOLS: Readonly<Record<number, MessageSymbol | undefined>> = {
  [Xm.XmDIALOG_ERROR]: { name: "xm_error", width: 20, height: 20, covers: error },
  [Xm.XmDIALOG_INFORMATION]: { name: "xm_information", width: 11, height: 24, covers: information },
  [Xm.XmDIALOG_QUESTION]: { name: "xm_question", width: 22, height: 22, covers: question },
  [Xm.XmDIALOG_WARNING]: { name: "xm_warning", width: 9, height: 22, covers: warning },
  [Xm.XmDIALOG_WORKING]: { name: "xm_working", width: 21, height: 23, covers: working },
};

/** An installed image or a file, whose absence is no cause for a warning. */
function imageNamed(widget: Manager, name: string): OptionalPixmap | undefined {
  try {
    return dynamicPixmap.fromString(name, { widget });
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const { files, bitmapPath } = widget.display;
    if (imagePaths(name, bitmapPath).some((path) => files.stat(path)))
      complain(widget, error.message);
    return undefined;
  }
}

/** The symbol for a type of message, in the box's colours. */
export function symbolFor(box: Manager, type: number): OptionalPixmap {
  const symbol = SYMBOLS[type];
  if (!symbol) return XmUNSPECIFIED_PIXMAP;
  const { name, width, height, covers } = symbol;
  const { foreground, background } = box;
  return (
    imageNamed(box, name) ??
    new Pixmap(
      MemorySurface.generate(symbol, (x, y) =>
        covers(x - (width - 1) / 2, y - (height - 1) / 2) ? foreground : background,
      ),
    )
  );
}
