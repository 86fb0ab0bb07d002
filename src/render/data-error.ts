/** Bad data, such as a malformed image or resource value: a cause for a warning, not a crash. */
export class DataError extends Error {
  override readonly name = "DataError";

  constructor(
    message: string,
    /** The line of the data at which the trouble lies, if it has lines. */
    readonly line?: number,
  ) {
    super(message);
  }
}

/** Replaces the characters that could steer a terminal or disguise a message. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A user's text, made short and safe enough for a one-line message. */
export function quote(text: string): string {
  return printable(JSON.stringify(text.length > 120 ? `${text.slice(0, 117)}...` : text));
}
