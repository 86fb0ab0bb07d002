/** A character's ink, trimmed to its bounding box. */
export interface PcfGlyph {
  code: number;
  advance: number;
  left: number;
  ascent: number;
  rows: boolean[][];
}

export interface PcfFont {
  ascent: number;
  descent: number;
  defaultChar: number;
  glyphs: PcfGlyph[];
}

const METRICS = 4;
const BITMAPS = 8;
const ENCODINGS = 32;
const ACCELERATORS = 256;

/** A cursor over one table of a Portable Compiled Format file. */
class Table {
  readonly format: number;
  at: number;

  constructor(
    private readonly file: Buffer,
    type: number,
  ) {
    let entry = 8;
    while (file.readUInt32LE(entry) !== type) entry += 16;
    this.at = file.readUInt32LE(entry + 12) + 4;
    this.format = file.readUInt32LE(this.at - 4);
    if ((this.format & 12) !== 12) throw new Error("Only big-endian PCF files are supported");
  }

  read(size: number): number {
    this.at += size;
    return this.file.readIntBE(this.at - size, size);
  }

  /** Reads left bearing, right bearing, advance, ascent and descent. */
  readMetrics(): [number, number, number, number, number] {
    if (!(this.format & 0x100)) throw new Error("Only compressed PCF metrics are supported");
    const next = (): number => (this.read(1) & 0xff) - 0x80;
    return [next(), next(), next(), next(), next()];
  }
}

function trim(glyph: PcfGlyph): PcfGlyph {
  const inked = glyph.rows.map((row) => row.includes(true));
  if (!inked.includes(true)) return { ...glyph, left: 0, ascent: 0, rows: [] };
  const inkedRows = glyph.rows.filter((_, y) => inked[y]);
  const first = Math.min(...inkedRows.map((row) => row.indexOf(true)));
  const last = Math.max(...inkedRows.map((row) => row.lastIndexOf(true)));
  const top = inked.indexOf(true);
  const rows = glyph.rows
    .slice(top, inked.lastIndexOf(true) + 1)
    .map((row) => row.slice(first, last + 1));
  return { ...glyph, left: glyph.left + first, ascent: glyph.ascent - top, rows };
}

/** Reads a one-byte font. */
export function readPcf(file: Buffer): PcfFont {
  const metricsTable = new Table(file, METRICS);
  const metrics = Array.from({ length: metricsTable.read(2) }, () => metricsTable.readMetrics());

  const bitmaps = new Table(file, BITMAPS);
  const offsets = Array.from({ length: bitmaps.read(4) }, () => bitmaps.read(4));
  const bitsStart = bitmaps.at + 16;
  const padding = 1 << (bitmaps.format & 3);

  const encodings = new Table(file, ENCODINGS);
  const first = encodings.read(2);
  const last = encodings.read(2);
  encodings.at += 4;
  const defaultChar = encodings.read(2);

  const glyphs: PcfGlyph[] = [];
  for (let code = first; code <= last; code++) {
    const index = encodings.read(2);
    if (index < 0) continue;
    const [left, right, advance, ascent, descent] = metrics[index]!;
    const stride = Math.ceil((right - left) / 8 / padding) * padding;
    const isSet = (x: number, y: number): boolean =>
      (file[bitsStart + offsets[index]! + y * stride + (x >> 3)]! & (0x80 >> (x & 7))) !== 0;
    const rows = Array.from({ length: ascent + descent }, (_, y) =>
      Array.from({ length: right - left }, (_, x) => isSet(x, y)),
    );
    glyphs.push(trim({ code, advance, left, ascent, rows }));
  }

  const accelerators = new Table(file, ACCELERATORS);
  accelerators.at += 8;
  return { ascent: accelerators.read(4), descent: accelerators.read(4), defaultChar, glyphs };
}
