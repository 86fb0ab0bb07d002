import { DataError, quote } from "../data-error.js";
import type { Point } from "../rect.js";
import { checkImageSize, MemorySurface } from "../surfaces/memory-surface.js";
import { lineAt } from "../text-file.js";
import { tokensOf } from "./c-source.js";

export interface Bitmap {
  readonly kind: "bitmap";
  readonly bits: MemorySurface;
  readonly hotSpot?: Point;
}

/** Unpacks rows that are padded to whole units, low bit first. */
export function unpackBits(
  data: ArrayLike<number>,
  width: number,
  height: number,
  unitBits: number = 8,
): MemorySurface {
  checkImageSize(width, height);
  const stride = Math.ceil(width / unitBits);
  if (data.length < stride * height) {
    throw new DataError(
      `a ${width}x${height} bitmap needs ${stride * height} values, but has ${data.length}`,
    );
  }
  return MemorySurface.generate(
    { width, height },
    (x, y) => (data[y * stride + Math.floor(x / unitBits)]! >> (x % unitBits)) & 1,
  );
}

function parseCInteger(text: string): number {
  if (/^0[0-7]+$/.test(text)) return parseInt(text, 8);
  return /^(0x[\da-f]+|-?\d+)$/i.test(text) ? Number(text) : NaN;
}

/** Reads an X bitmap, in the X11 form (bytes) or the X10 form (shorts). */
export function parseXbm(source: string): Bitmap {
  const tokens = tokensOf(source);
  const defined = new Map<string, number>();
  const data: number[] = [];
  let unitBits = 8;
  let inArray = false;
  let end = 0;
  for (const { text, offset } of tokens) {
    end = offset;
    if (inArray) {
      if (text === "}") break;
      if (text === ",") continue;
      const value = parseCInteger(text);
      if (!(Math.abs(value) < 2 ** unitBits)) {
        throw new DataError(
          `expected a number of ${unitBits} bits, not ${quote(text)}`,
          lineAt(source, offset),
        );
      }
      data.push(value);
    } else if (text.toLowerCase() === "define") {
      const name = tokens.next().value?.text ?? "";
      const value = tokens.next().value?.text ?? "";
      const field = /(width|height|[xy]_hot)$/i.exec(name)?.[0];
      if (field) defined.set(field.toLowerCase(), parseCInteger(value));
    } else if (text.toLowerCase() === "short") {
      unitBits = 16;
    } else {
      inArray = text === "{";
    }
  }

  const [width, height, x = -1, y = -1] = ["width", "height", "x_hot", "y_hot"].map((field) =>
    defined.get(field),
  );
  if (!width || !height) throw new DataError("expected #define lines with a width and a height", 1);
  try {
    const bits = unpackBits(data, width, height, unitBits);
    return { kind: "bitmap", bits, hotSpot: x >= 0 && y >= 0 ? { x, y } : undefined };
  } catch (error) {
    throw error instanceof DataError ? new DataError(error.message, lineAt(source, end)) : error;
  }
}
