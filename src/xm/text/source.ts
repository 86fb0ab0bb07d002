import { TextBuffer } from "./buffer.js";
import type { Editor } from "./editor.js";
import { spanAfter, type Span } from "./span.js";

/** A text and its selection, which several Text widgets may show and edit. */
export class XmTextSource {
  /** @internal */ readonly buffer = new TextBuffer();
  /** @internal */ readonly editors = new Set<Editor>();
  /** @internal Never empty. */
  selection: Span | undefined;

  /** @internal */
  constructor(text: string) {
    this.buffer.replace({ start: 0, end: 0 }, text);
  }

  /** @internal */
  replace(span: Span, text: string): void {
    const change = { ...span, length: text.length };
    if (!spanAfter(this.selection, change)) this.select(undefined);
    this.selection = spanAfter(this.selection, change);
    this.buffer.replace(span, text);
    for (const editor of this.editors) editor.follow(change);
  }

  /** @internal */
  select(span: Span | undefined): void {
    const old = this.selection;
    this.selection = span && span.start < span.end ? span : undefined;
    for (const editor of this.editors) {
      editor.view.spanMoved(old, this.selection);
      // Add mode ends with the selection.
      if (old && !this.selection) editor.setAddMode(false);
    }
  }
}
