import { decodeLatin1, decodeWindows1252, WINDOWS_1252 } from "../../render/text-file.js";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** How a file holds its text: what it takes to write the same bytes again. */
export interface FileFormat {
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
  readonly lineEnd: "\n" | "\r\n" | "\r";
}

export interface Decoded {
  readonly text: string;
  readonly format: FileFormat;
}

export const PLAIN_FORMAT: FileFormat = {
  encoding: "utf-8",
  hasByteOrderMark: false,
  lineEnd: "\n",
};

const BYTE_ORDER_MARK = "\ufeff";
const SAMPLE_SIZE = 4096;

/** Without a mark, UTF-16 shows by zeros that keep to one half of each pair. A stray NUL does not count. */
function utf16EncodingOf(bytes: Uint8Array): Encoding | undefined {
  if (bytes.length % 2) return undefined;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const shareOfZeros = (half: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === half).length / (sample.length / 2);
  const even = shareOfZeros(0);
  const odd = shareOfZeros(1);
  if (sample.length < 4 || Math.max(even, odd) <= 0.5 || Math.min(even, odd) > 0.1)
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** TextDecoder would replace half of a surrogate pair. */
function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length / 2);
  return decodeLatin1(units.map((_, at) => view.getUint16(2 * at, isLittleEndian)));
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++)
    view.setUint16(2 * at, text.charCodeAt(at), isLittleEndian);
  return new Uint8Array(view.buffer);
}

function encodeWindows1252(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isItself = code < 0x80 || (code >= 0xa0 && code <= 0xff);
    const byte = isItself ? code : 0x80 + WINDOWS_1252.indexOf(text.charAt(at));
    if (!isItself && byte < 0x80) return undefined;
    bytes[at] = byte;
  }
  return bytes;
}

/** Windows-1252 comes last because any bytes at all survive it. */
function charactersOf(bytes: Uint8Array): [string, Encoding] {
  const utf16 = utf16EncodingOf(bytes);
  if (utf16) return [decodeUtf16(bytes, utf16 === "utf-16le"), utf16];
  try {
    return [new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes), "utf-8"];
  } catch {
    return [decodeWindows1252(bytes), "windows-1252"];
  }
}

/** Where line ends are mixed, the carriage returns stay in the text, so that each line keeps its own. */
function lineEndOf(text: string): FileFormat["lineEnd"] {
  if (!text.includes("\r") || /(?<!\r)\n/.test(text)) return "\n";
  return text.includes("\n") ? "\r\n" : "\r";
}

/** Text with plain newlines, from which `encode` makes the very same bytes, whatever they were. */
export function decode(content: Uint8Array | string): Decoded {
  const [characters, encoding] =
    typeof content === "string" ? [content, "utf-8" as const] : charactersOf(content);
  const hasByteOrderMark = characters.startsWith(BYTE_ORDER_MARK);
  const lineEnd = lineEndOf(characters);
  const text = characters.slice(Number(hasByteOrderMark));
  return {
    text: lineEnd === "\n" ? text : text.replaceAll(lineEnd, "\n"),
    format: { encoding, hasByteOrderMark, lineEnd },
  };
}

/** The text with a format's line ends and byte order mark. */
function fileTextOf(text: string, { hasByteOrderMark, lineEnd }: FileFormat): string {
  const lines = lineEnd === "\n" ? text : text.replaceAll("\n", lineEnd);
  return hasByteOrderMark ? BYTE_ORDER_MARK + lines : lines;
}

/** Like `encode`, but in UTF-8 whatever the format's encoding, and so it cannot fail. */
export function encodeUtf8(text: string, format: FileFormat): Uint8Array {
  return new TextEncoder().encode(fileTextOf(text, format));
}

/** Undefined if the encoding lacks one of the characters. */
export function encode(text: string, format: FileFormat): Uint8Array | undefined {
  const { encoding } = format;
  if (encoding === "utf-8") return encodeUtf8(text, format);
  const characters = fileTextOf(text, format);
  if (encoding === "windows-1252") return encodeWindows1252(characters);
  return encodeUtf16(characters, encoding === "utf-16le");
}
