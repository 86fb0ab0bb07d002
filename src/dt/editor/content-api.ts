import { spanBetween, type Span } from "../../xm/text/span.js";
import { parentOf, pathOf, requireClass } from "../../xt/names.js";
import type { Widget } from "../../xt/widgets/widget.js";
import * as Dt from "./constants.js";
import type { EditWindow } from "./edit-window.js";
import { DtEditor } from "./editor.js";
import {
  decode,
  encode,
  encodeUtf8,
  PLAIN_FORMAT,
  type Decoded,
  type FileFormat,
} from "./encoding.js";
import { readFile, writeFile } from "./files.js";
import { EDITOR } from "../../xm/text/members.js";
import { TEXT } from "./members.js";

/** Text, by its `type`: in `string`, in `wchar`, or in `data` as the bytes of a file. */
export interface DtEditorContentRec {
  type: number;
  value?: {
    string?: string | null;
    wchar?: string | null;
    data?: { buf: Uint8Array | string | null; length?: number };
  };
}

type Content = DtEditorContentRec | string | null;

/** Text, or the reason why there is none. */
type Source = Decoded | Dt.DtEditorErrorCode;

function windowOf(widget: Widget, caller: string): EditWindow {
  return requireClass(widget, DtEditor, caller)[TEXT];
}

function plain(text: string | null | undefined): Source {
  return typeof text === "string" ? { text, format: PLAIN_FORMAT } : Dt.DtEDITOR_NULL_ITEM;
}

function unpack(content: Content): Source {
  if (typeof content === "string" || !content) return plain(content);
  const { type, value } = content;
  if (type === Dt.DtEDITOR_TEXT) return plain(value?.string);
  if (type === Dt.DtEDITOR_WCHAR) return plain(value?.wchar);
  if (type !== Dt.DtEDITOR_DATA) return Dt.DtEDITOR_INVALID_TYPE;
  const { buf = null, length = buf?.length ?? 0 } = value?.data ?? {};
  if (buf === null) return Dt.DtEDITOR_NULL_ITEM;
  const fits = Number.isInteger(length) && length >= 0 && length <= buf.length;
  return fits ? decode(buf.slice(0, length)) : Dt.DtEDITOR_ILLEGAL_SIZE;
}

function fileOf({ display }: Widget, name: string | null): ReturnType<typeof readFile> {
  return readFile(display.files, name);
}

function load(window: EditWindow, source: Source): Dt.DtEditorErrorCode {
  if (typeof source === "number") return source;
  window.load(source);
  return Dt.DtEDITOR_NO_ERRORS;
}

function put(window: EditWindow, { start, end }: Span, source: Source): Dt.DtEditorErrorCode {
  const editor = window[EDITOR];
  if (!(start <= end)) return Dt.DtEDITOR_INVALID_RANGE;
  if (typeof source === "number") return source;
  const span = spanBetween(editor.buffer.within(start), editor.buffer.within(end));
  // Saving adds the file's carriage returns, and would double these.
  const isPlain = window.document.format.lineEnd === "\n";
  const text = isPlain ? source.text : source.text.replaceAll("\r\n", "\n");
  window.asOneStep(() => editor.replace(span, text));
  return Dt.DtEDITOR_NO_ERRORS;
}

function append(window: EditWindow, source: Source): Dt.DtEditorErrorCode {
  return put(window, spanBetween(Infinity, Infinity), source);
}

function insert(window: EditWindow, source: Source): Dt.DtEditorErrorCode {
  return put(window, spanBetween(window.cursorPosition, window.cursorPosition), source);
}

/** The text as it was read, or in UTF-8 if the old encoding cannot hold what has been typed since. */
function bytesOf(window: EditWindow, text: string): { bytes: Uint8Array; format: FileFormat } {
  const { format } = window.document;
  const bytes = encode(text, format);
  if (bytes) return { bytes, format };
  return { bytes: encodeUtf8(text, format), format: { ...format, encoding: "utf-8" } };
}

/** Notes that the text has been handed out in this format. */
function noteWritten(window: EditWindow, format: FileFormat, isSaved: boolean): void {
  const { document } = window;
  if (format !== document.format) {
    const message = `the text has characters that ${document.format.encoding} lacks, so it is written in ${format.encoding}`;
    window.app.warn({
      name: "encodingChanged",
      widgetPath: pathOf(parentOf(window.scrolledWindow, DtEditor)),
      message,
    });
  }
  if (!isSaved) return;
  document.format = format;
  document.isUnsaved = false;
  document.history.endRun();
}

/**
 * Replaces everything, with a content record or a plain string. The new text counts as saved, and
 * the old cannot be brought back.
 */
export function DtEditorSetContents(widget: Widget, data: Content): Dt.DtEditorErrorCode {
  return load(windowOf(widget, "DtEditorSetContents"), unpack(data));
}

/**
 * Loads one of the display's files, and notes its encoding and line ends for saving.
 * DtEDITOR_READ_ONLY_FILE is no failure: the file has been loaded, but cannot be written.
 */
export function DtEditorSetContentsFromFile(
  widget: Widget,
  fileName: string | null,
): Dt.DtEditorErrorCode {
  const window = windowOf(widget, "DtEditorSetContentsFromFile");
  const file = fileOf(widget, fileName);
  const code = load(window, file);
  return typeof file === "number" || file.isWritable ? code : Dt.DtEDITOR_READ_ONLY_FILE;
}

/** Adds a content record's text, or a plain string, at the end, as one step that can be undone. */
export function DtEditorAppend(widget: Widget, data: Content): Dt.DtEditorErrorCode {
  return append(windowOf(widget, "DtEditorAppend"), unpack(data));
}

/** Like DtEditorAppend, with the text of one of the display's files. */
export function DtEditorAppendFromFile(
  widget: Widget,
  fileName: string | null,
): Dt.DtEditorErrorCode {
  return append(windowOf(widget, "DtEditorAppendFromFile"), fileOf(widget, fileName));
}

/** Inserts a content record's text, or a plain string, at the cursor, and leaves that after it. */
export function DtEditorInsert(widget: Widget, data: Content): Dt.DtEditorErrorCode {
  return insert(windowOf(widget, "DtEditorInsert"), unpack(data));
}

/** Like DtEditorInsert, with the text of one of the display's files. */
export function DtEditorInsertFromFile(
  widget: Widget,
  fileName: string | null,
): Dt.DtEditorErrorCode {
  return insert(windowOf(widget, "DtEditorInsertFromFile"), fileOf(widget, fileName));
}

/**
 * Puts a content record's text, or a plain string, in the place of that from `start` to `end`. A
 * position beyond the text stands for its nearer end.
 */
export function DtEditorReplace(
  widget: Widget,
  start: number,
  end: number,
  data: Content,
): Dt.DtEditorErrorCode {
  return put(windowOf(widget, "DtEditorReplace"), { start, end }, unpack(data));
}

/** Like DtEditorReplace, with the text of one of the display's files. */
export function DtEditorReplaceFromFile(
  widget: Widget,
  start: number,
  end: number,
  fileName: string | null,
): Dt.DtEditorErrorCode {
  return put(windowOf(widget, "DtEditorReplaceFromFile"), { start, end }, fileOf(widget, fileName));
}

/** Without a record, returns the text. */
export function DtEditorGetContents(
  widget: Widget,
  data?: null,
  hardCarriageReturns?: boolean,
  markContentsAsSaved?: boolean,
): string;
/** Fills in the record's `value` as its `type` asks. `hardCarriageReturns` ends each wrapped line with a newline. */
export function DtEditorGetContents(
  widget: Widget,
  data: DtEditorContentRec,
  hardCarriageReturns?: boolean,
  markContentsAsSaved?: boolean,
): Dt.DtEditorErrorCode;
export function DtEditorGetContents(
  widget: Widget,
  data: DtEditorContentRec | null = null,
  hardCarriageReturns: boolean = false,
  markContentsAsSaved: boolean = false,
): Dt.DtEditorErrorCode | string {
  const window = windowOf(widget, "DtEditorGetContents");
  const text = window.contents(hardCarriageReturns);
  let { format } = window.document;
  if (data?.type === Dt.DtEDITOR_TEXT) (data.value ??= {}).string = text;
  else if (data?.type === Dt.DtEDITOR_WCHAR) (data.value ??= {}).wchar = text;
  else if (data?.type === Dt.DtEDITOR_DATA) {
    const encoded = bytesOf(window, text);
    (data.value ??= {}).data = { buf: encoded.bytes, length: encoded.bytes.length };
    ({ format } = encoded);
  } else if (data) return Dt.DtEDITOR_INVALID_TYPE;
  noteWritten(window, format, markContentsAsSaved);
  return data ? Dt.DtEDITOR_NO_ERRORS : text;
}

/** Writes with the encoding and line ends that were read. DtEDITOR_WRITABLE_FILE says that the file exists, and was left alone. */
export function DtEditorSaveContentsToFile(
  widget: Widget,
  fileName: string | null,
  overwriteIfExists: boolean = false,
  hardCarriageReturns: boolean = false,
  markContentsAsSaved: boolean = true,
): Dt.DtEditorErrorCode {
  const window = windowOf(widget, "DtEditorSaveContentsToFile");
  const { bytes, format } = bytesOf(window, window.contents(hardCarriageReturns));
  const code = writeFile(window.display.files, fileName, bytes, overwriteIfExists);
  if (code === Dt.DtEDITOR_NO_ERRORS) noteWritten(window, format, markContentsAsSaved);
  return code;
}

/** Whether the text has changed since it was loaded, or marked as saved. */
export function DtEditorCheckForUnsavedChanges(widget: Widget): boolean {
  return windowOf(widget, "DtEditorCheckForUnsavedChanges").document.isUnsaved;
}
