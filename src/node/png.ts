import { crc32, deflateSync, inflateSync } from "node:zlib";
import { DataError } from "../render/data-error.js";
import {
  checkImageSize,
  type MemorySurface,
  type RgbaImage,
} from "../render/surfaces/memory-surface.js";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
const CHANNELS_OF_COLOR_TYPE = [1, 0, 3, 1, 2, 0, 4];
const INDEXED = 3;

// The filters of rows. 0 is none.
const SUB = 1;
const UP = 2;
const AVERAGE = 3;

/** The first column, first row, column step and row step of each pass. */
type Pass = readonly [number, number, number, number];
const PLAIN: readonly Pass[] = [[0, 0, 1, 1]];
// prettier-ignore
const INTERLACED: readonly Pass[] = [
  [0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2],
];

function word(value: number): Buffer {
  return Buffer.from([value >>> 24, value >>> 16, value >>> 8, value]);
}

function chunk(type: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

export function encodePng(surface: MemorySurface): Uint8Array {
  const { width, height, pixels } = surface;
  const rows = new Uint8Array(height * (3 * width + 1));
  for (let at = 0, out = 0; at < pixels.length; at++) {
    // Each row starts with the number of its filter, which is 0.
    if (at % width === 0) out++;
    const pixel = pixels[at]!;
    rows[out++] = pixel >> 16;
    rows[out++] = pixel >> 8;
    rows[out++] = pixel;
  }
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.from([8, 2, 0, 0, 0])])),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.equals(bytes.subarray(0, SIGNATURE.length));
}

function chunksOf(file: Buffer, type: string): Buffer {
  const parts: Buffer[] = [];
  for (let at = SIGNATURE.length; at + 8 <= file.length; at += 12 + file.readUInt32BE(at)) {
    if (file.toString("latin1", at + 4, at + 8) !== type) continue;
    parts.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
  }
  return Buffer.concat(parts);
}

/** What a row's filter expects a byte to be, given its neighbours. The file holds the difference. */
function predict(filter: number, left: number, above: number, corner: number): number {
  if (filter === SUB) return left;
  if (filter === UP) return above;
  if (filter === AVERAGE) return (left + above) >> 1;
  // Paeth's filter: the neighbour that is nearest to left + above - corner.
  const byLeft = Math.abs(above - corner);
  const byAbove = Math.abs(left - corner);
  const byCorner = Math.abs(left + above - 2 * corner);
  if (byLeft <= byAbove && byLeft <= byCorner) return left;
  return byAbove <= byCorner ? above : corner;
}

function unfilter(filter: number, row: Uint8Array, previous: Uint8Array, pixelBytes: number): void {
  for (let at = 0; filter && at < row.length; at++) {
    const left = at < pixelBytes ? 0 : row[at - pixelBytes]!;
    const corner = at < pixelBytes ? 0 : previous[at - pixelBytes]!;
    row[at]! += predict(filter, left, previous[at]!, corner);
  }
}

function inflate(data: Buffer, maxOutputLength: number): Buffer {
  try {
    return inflateSync(data, { maxOutputLength });
  } catch {
    throw new DataError("the PNG's pixel data is damaged");
  }
}

export function decodePng(bytes: Uint8Array): RgbaImage {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const header = chunksOf(file, "IHDR");
  const [depth = 0, colorType = 0, , , isInterlaced] = header.subarray(8);
  const channels = CHANNELS_OF_COLOR_TYPE[colorType];
  if (!channels || ![1, 2, 4, 8, 16].includes(depth))
    throw new DataError("the PNG's header is damaged");
  const width = header.readUInt32BE(0);
  const height = header.readUInt32BE(4);
  checkImageSize(width, height);
  const palette = chunksOf(file, "PLTE");
  const transparency = chunksOf(file, "tRNS");
  const raw = inflate(chunksOf(file, "IDAT"), height * (8 * width + 16));

  const data = new Uint8ClampedArray(4 * width * height);
  const scale = 255 / (2 ** depth - 1);
  const sample = (row: Uint8Array, index: number): number =>
    depth === 16
      ? (row[2 * index]! << 8) | row[2 * index + 1]!
      : (row[(index * depth) >> 3]! >> (8 - depth - ((index * depth) & 7))) & ((1 << depth) - 1);
  const store = (to: number, row: Uint8Array, first: number): void => {
    let isKeyColor = transparency.length === 2 * channels;
    for (let channel = 0; channel < 3; channel++) {
      const index = channels < 3 ? 0 : channel;
      const value = sample(row, first + index);
      isKeyColor &&= value === transparency.readUInt16BE(2 * index);
      data[to + channel] =
        colorType === INDEXED ? (palette[3 * value + channel] ?? 0) : value * scale;
    }
    if (colorType === INDEXED) data[to + 3] = transparency[sample(row, first)] ?? 255;
    else if (channels % 2 === 0) data[to + 3] = sample(row, first + channels - 1) * scale;
    else data[to + 3] = isKeyColor ? 0 : 255;
  };

  let at = 0;
  for (const [left, top, stepX, stepY] of isInterlaced ? INTERLACED : PLAIN) {
    const columns = Math.ceil((width - left) / stepX);
    let previous: Uint8Array = new Uint8Array(Math.ceil((columns * channels * depth) / 8));
    for (let y = top; columns > 0 && y < height; y += stepY) {
      const filter = raw[at++] ?? 0;
      const row = raw.subarray(at, (at += previous.length));
      if (at > raw.length) throw new DataError("the PNG's pixel data is cut short");
      unfilter(filter, row, previous, Math.ceil((channels * depth) / 8));
      for (let column = 0; column < columns; column++)
        store(4 * (y * width + left + column * stepX), row, column * channels);
      previous = row;
    }
  }
  return { width, height, data };
}
