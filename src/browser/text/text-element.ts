import { clamp } from "../../render/numbers.js";
import type { Point, Size } from "../../render/rect.js";
import type { TextEntry, TextExcerpt } from "../../xt/widgets/accessible.js";
import { setAttribute, setStyle } from "../dom.js";

/** What a text element needs of the page around it. */
export interface TextHost {
  /** Presses the key that was held back for this text, and says whether there was one. */
  typedByKey(text: string | null): boolean;
  /** Lets the key behind a clipboard event, or else `otherwise`, use the clipboard. */
  useClipboard(event: ClipboardEvent, otherwise: () => void): void;
  flush(): void;
}

/** The stretch of `old` that has been replaced, and its replacement. The carets settle what repeated letters leave open. */
function difference(
  old: TextExcerpt,
  value: string,
  caret: number,
): { start: number; end: number; text: string } {
  const { text: before } = old;
  // The lengths of the beginning and of the end that have not changed.
  let start = 0;
  let kept = 0;
  while (start < Math.min(old.selectionStart, caret) && before[start] === value[start]) start++;
  if (/[\ud800-\udbff]/.test(before[start - 1] ?? "")) start--;
  const most = Math.min(before.length - old.selectionEnd, value.length - start);
  while (kept < most && before.at(-1 - kept) === value.at(-1 - kept)) kept++;
  if (/[\udc00-\udfff]/.test(before[before.length - kept] ?? "")) kept--;
  return { start, end: before.length - kept, text: value.slice(start, value.length - kept) };
}

/**
 * An invisible textarea or input that holds the text around a widget's cursor. Input methods,
 * on-screen keyboards and screen readers edit it, and each change is passed on to the widget.
 */
export class TextElement {
  readonly element: HTMLTextAreaElement | HTMLInputElement;
  /** What the element held when it last agreed with the widget. */
  private shown: TextExcerpt | undefined;
  private isComposing = false;

  constructor(
    document: Document,
    private entry: TextEntry,
    private readonly host: TextHost,
  ) {
    const element = (this.element = document.createElement(
      entry.isMultiLine ? "textarea" : "input",
    ));
    setStyle(element, {
      position: "absolute",
      boxSizing: "border-box",
      margin: "0",
      padding: "0",
      border: "0 solid transparent",
      opacity: "0",
      overflow: "hidden",
      resize: "none",
      whiteSpace: "pre",
      cursor: "inherit",
      // A phone zooms in on a field whose text is any smaller.
      font: "16px monospace",
    });
    for (const name of ["autocomplete", "autocorrect", "autocapitalize"])
      setAttribute(element, name, "off");
    element.spellcheck = false;
    this.listen(element);
  }

  /** Follows the widget, whose own corner is at `corner` within an element of this size. */
  update(entry: TextEntry, corner: Point, size: Size): void {
    this.entry = entry;
    this.element.readOnly = !entry.isEditable;
    this.element.tabIndex = -1;
    if (this.isComposing) return;
    this.show(false);
    // The browser keeps its caret within the borders, and opens an input method's window there.
    const { x, y, height } = entry.cursorBox();
    const left = clamp(corner.x + x, 0, size.width - 2);
    const top = clamp(corner.y + y, 0, size.height - height);
    const right = size.width - 2 - left;
    const bottom = size.height - height - top;
    this.element.style.borderWidth = [top, right, bottom, left]
      .map((side) => `${Math.max(0, side)}px`)
      .join(" ");
  }

  private listen(element: HTMLElement): void {
    element.addEventListener("beforeinput", (event) => this.onBeforeInput(event));
    element.addEventListener("input", () => (this.isComposing ? this.compose() : this.commit()));
    element.addEventListener("compositionstart", () => {
      this.host.typedByKey(null);
      this.takeSelection();
      this.isComposing = true;
    });
    element.addEventListener("compositionend", () => {
      this.isComposing = false;
      this.entry.compose("", 0);
      this.commit();
    });
    for (const type of ["select", "selectionchange"])
      element.addEventListener(type, () => this.takeSelection());
    for (const type of ["copy", "cut", "paste"] as const) {
      element.addEventListener(type, (event) => {
        event.preventDefault();
        this.takeSelection();
        this.host.useClipboard(event, () => this.entry[type]());
      });
    }
  }

  /** Puts the widget's text and selection into the element, if they are new or `isOverruled`. */
  private show(isOverruled: boolean): void {
    const { element, shown } = this;
    const excerpt = this.entry.excerpt();
    // The element would drop these characters, and its positions would no longer be the widget's.
    const text = excerpt.text.replace(element.localName === "input" ? /[\r\n]/g : /\r/g, " ");
    const { selectionStart, selectionEnd, isBackward } = (this.shown = { ...excerpt, text });
    const isNew =
      text !== shown?.text ||
      selectionStart !== shown.selectionStart ||
      selectionEnd !== shown.selectionEnd;
    if (!isNew && !isOverruled) return;
    if (element.value !== text) element.value = text;
    if (element.selectionStart !== selectionStart || element.selectionEnd !== selectionEnd)
      element.setSelectionRange(selectionStart, selectionEnd, isBackward ? "backward" : "forward");
  }

  private onBeforeInput(event: InputEvent): void {
    if (this.isComposing) return;
    this.takeSelection();
    const isHandled = event.inputType === "insertText" && this.host.typedByKey(event.data);
    // The element's history is not the widget's.
    if (isHandled || event.inputType.startsWith("history")) event.preventDefault();
  }

  /** Passes on a selection that a screen reader or an on-screen keyboard has made. */
  private takeSelection(): void {
    const { element, shown } = this;
    const start = element.selectionStart ?? 0;
    const end = element.selectionEnd ?? 0;
    if (!shown || this.isComposing || element.value !== shown.text) return;
    if (start === shown.selectionStart && end === shown.selectionEnd) return;
    const isBackward = element.selectionDirection === "backward";
    const anchor = isBackward ? end : start;
    const cursor = isBackward ? start : end;
    this.entry.select(shown.offset + anchor, shown.offset + cursor);
    this.resynchronize();
  }

  /** Shows what is being composed. Whatever it replaces goes at once, as it does in the element. */
  private compose(): void {
    const { element, entry, shown } = this;
    if (!shown) return;
    const caret = element.selectionEnd ?? 0;
    const { start, end, text } = difference(shown, element.value, caret);
    if (end > start) {
      this.replaceInWidget(shown, start, end, "");
      const rest = shown.text.slice(0, start) + shown.text.slice(end);
      this.shown = { ...shown, text: rest, selectionStart: start, selectionEnd: start };
    }
    entry.compose(text, Math.max(0, caret - start));
    this.host.flush();
  }

  private commit(): void {
    const { element, shown } = this;
    if (!shown) return;
    const { start, end, text } = difference(shown, element.value, element.selectionEnd ?? 0);
    if (end > start || text) this.replaceInWidget(shown, start, end, text);
    this.resynchronize();
  }

  /** A change to exactly the selection is passed on as typing, since the widget's selection may reach beyond the excerpt. */
  private replaceInWidget(shown: TextExcerpt, start: number, end: number, text: string): void {
    if (start === shown.selectionStart && end === shown.selectionEnd) this.entry.type(text);
    else this.entry.replace(shown.offset + start, shown.offset + end, text);
  }

  /** The widget may have refused or changed what the element did. */
  private resynchronize(): void {
    this.show(true);
    this.host.flush();
  }
}
