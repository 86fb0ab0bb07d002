import { LineIndex } from "../../xm/text/line-index.js";
import { XmTextSource } from "../../xm/text/source.js";
import type { Span } from "../../xm/text/span.js";
import { PLAIN_FORMAT } from "./encoding.js";
import { History } from "./history.js";

/** An editor's text, and what must hear of every change to it, whoever makes that. */
export class EditorDocument extends XmTextSource {
  readonly history = new History();
  /** The lines between newlines, whatever the wrapping. */
  readonly lines = new LineIndex();
  format = PLAIN_FORMAT;
  isUnsaved = false;
  /** How the next change is to be taken: as an edit, as a step through the history, or as a new text. */
  nextChange: "edit" | "replay" | "load" = "edit";

  override replace(span: Span, text: string): void {
    const { start, end } = span;
    const kind = this.nextChange;
    this.nextChange = "edit";
    if (kind === "load") {
      this.history.clear();
      this.isUnsaved = false;
    } else {
      const removed = this.buffer.slice(start, end);
      if (kind === "edit" && removed !== text) this.history.record({ start, removed, added: text });
      this.isUnsaved ||= removed !== text;
    }
    this.lines.splitAtNewlines({ start, end, length: text.length }, text);
    super.replace(span, text);
  }
}
