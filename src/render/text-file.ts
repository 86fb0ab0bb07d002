import { DataError } from "./data-error.js";
import { MAX_FILE_BYTES } from "./limits.js";

/** Windows-1252's characters at 0x80 to 0x9f. Some Node releases decode that label as Latin-1. */
export const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function checkFileSize(size: number): void {
  if (size > MAX_FILE_BYTES)
    throw new DataError(`the file is past the limit of ${MAX_FILE_BYTES} bytes`);
}

/** Without a byte-order mark, UTF-16 shows by the zero half of its ASCII characters. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const firstZero = bytes.subarray(0, 4).indexOf(0);
  if (firstZero < 0 || bytes.length % 2) return undefined;
  return firstZero % 2 ? "utf-16le" : "utf-16be";
}

export function decodeStrictly(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** One character for each byte, or for each UTF-16 unit. */
export function decodeLatin1(bytes: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

export function decodeWindows1252(bytes: Uint8Array): string {
  return decodeLatin1(bytes).replace(/[\x80-\x9f]/g, (byte) =>
    WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80),
  );
}

/** Reads bytes as UTF-8 if they are that, and otherwise as Windows-1252, which covers Latin-1. */
export function decodeUtf8OrLegacy(bytes: Uint8Array): string {
  return decodeStrictly(bytes) ?? decodeWindows1252(bytes);
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  const whole = decodeStrictly(bytes);
  if (whole !== undefined) return whole;
  // Files that have passed through several editors mix the encodings, a line at a time.
  const lines: string[] = [];
  for (let start = 0, at = 0; at <= bytes.length; at++) {
    if (at < bytes.length && bytes[at] !== 10 && bytes[at] !== 13) continue;
    const line = bytes.subarray(start, (start = at + 1));
    lines.push(line.some((byte) => byte > 127) ? decodeUtf8OrLegacy(line) : decodeLatin1(line));
  }
  return lines.join("");
}

/** A text file in any common encoding and with any line ends, as a string with plain newlines. */
export function decodeText(content: string | Uint8Array): string {
  checkFileSize(content.length);
  const text = typeof content === "string" ? content : decode(content);
  // Byte-order marks turn up in the middle where files were joined; DOS ended files with Ctrl-Z.
  const lines = text
    .replace(/\r+\n?/g, (ends) => "\n".repeat(ends.endsWith("\n") ? 1 : ends.length))
    .replace(/^\ufeff+/gm, "");
  return lines.endsWith("\x1a") ? lines.slice(0, -1) : lines;
}

/** The number of the line that holds `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
