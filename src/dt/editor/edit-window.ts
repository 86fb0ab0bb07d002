import { XtSetValues } from "../../xt/api/resources.js";
import type { XtTranslations } from "../../xt/translations/table.js";
import { ScrolledWindow } from "../../xm/scrolling/scrolled-window.js";
import { showWorkBar } from "../../xm/scrolling/scrolled-work.js";
import { ScrollBar } from "../../xm/scrolling/scroll-bar.js";
import type { Edit } from "../../xm/text/callbacks.js";
import { TextLayout, type Breaking } from "../../xm/text/layout.js";
import { Text } from "../../xm/text/text.js";
import { EditorDocument } from "./document.js";
import type { Decoded } from "./encoding.js";
import { SET_TRANSLATIONS } from "../../xt/widgets/members.js";
import {
  CURSOR_CHANGED,
  EDITOR,
  INITIAL_SOURCE,
  LINE_BREAKING,
  VIEW_CHANGED,
} from "../../xm/text/members.js";
import { parentOf } from "../../xt/names.js";

/** The Text within an editor. It wraps lines even though it has a horizontal scroll bar. */
export class EditWindow extends Text {
  static override readonly translations: string = `
    :<Key>osfUndo:      undo-edit()
    ~s c ~m <Key>z:     undo()
    s c ~m <Key>z:      redo()
    ~s c ~m <Key>y:     redo()
    ~s Super ~m <Key>z: undo()
    s Super ~m <Key>z:  redo()
    ${Text.translations}`;

  readonly document = new EditorDocument("");
  /** `viewMoved` may run in the middle of an edit; `stateChanged` runs when all is in order. */
  watcher: { viewMoved(): void; stateChanged(): void } | undefined;

  get scrolledWindow(): ScrolledWindow {
    return parentOf(this, ScrolledWindow);
  }

  /** Counted from 1. */
  get currentLine(): number {
    return this.document.lines.lineAt(this.cursorPosition) + 1;
  }

  override resize(): void {
    super.resize();
    this.watcher?.viewMoved();
  }

  override [LINE_BREAKING](width: number): Breaking {
    return this.wordWrap ? Math.max(1, width) : "newlines";
  }

  override [VIEW_CHANGED](): void {
    super[VIEW_CHANGED]();
    this.watcher?.viewMoved();
  }

  override [CURSOR_CHANGED](): void {
    this.watcher?.stateChanged();
  }

  setWordWrap(wordWrap: boolean): void {
    XtSetValues<Text>(this, { wordWrap });
    const bar = this.scrolledWindow.horizontalScrollBar;
    if (bar instanceof ScrollBar) showWorkBar(bar, !wordWrap);
  }

  setOverstrike(isOverstriking: boolean): void {
    this[EDITOR].isOverstriking = isOverstriking;
    this[EDITOR].caret.restart();
  }

  overrideTranslations(table: XtTranslations | null): void {
    if (table) this[SET_TRANSLATIONS](table.appliedTo(this.translations, "override"));
  }

  /** Starts afresh with a text that counts as saved. */
  load({ text, format }: Decoded): void {
    const { document } = this;
    const editor = this[EDITOR];
    document.format = format;
    document.nextChange = "load";
    editor.view.scrollTo(0, 0);
    editor.apply({ start: 0, end: editor.buffer.length, text }, 0, null);
  }

  /** Runs a command whose edit is undone by itself, apart from any typing around it. */
  asOneStep<T>(command: () => T): T {
    const { history } = this.document;
    history.endRun();
    const result = command();
    history.endRun();
    return result;
  }

  /** Makes an edit on the user's behalf, within `editable` and `maxLength`. Says whether it could. */
  perform(edit: Edit): boolean {
    return this.app.holdDestruction(() => {
      const isMade = this.asOneStep(() => this[EDITOR].enter(edit, edit.text, null));
      if (isMade) this[EDITOR].moveTo(edit.cursor ?? this.cursorPosition, null);
      return isMade;
    });
  }

  /** Says whether there was a step to take. */
  stepThroughHistory(way: "undo" | "redo" | "toggle"): boolean {
    const { document } = this;
    const editor = this[EDITOR];
    const edit = this.editable ? document.history[way]() : undefined;
    if (!edit) return false;
    document.nextChange = "replay";
    this.app.holdDestruction(() => {
      editor.apply(edit, edit.start + edit.text.length, null);
      editor.navigate(editor.cursor, null);
    });
    return true;
  }

  /** The nearest line stands in for one that does not exist. */
  goToLine(line: number): void {
    const { lines } = this.document;
    const index = Math.max(0, Math.min(Math.trunc(line) || 0, lines.count) - 1);
    this[EDITOR].navigate(lines.startOf(index), null);
    this[EDITOR].view.show(this.cursorPosition);
  }

  /** With `hardensWraps`, a newline takes the place of each blank at which a line is wrapped. */
  contents(hardensWraps: boolean): string {
    const { buffer, ruler, breaking } = this[EDITOR].view.layout;
    if (!hardensWraps || typeof breaking !== "number") return buffer.text;
    // The view leaves lines that are out of sight to be wrapped later.
    const layout = new TextLayout(buffer, ruler, breaking);
    return Array.from({ length: layout.lines.count }, (_, line) => {
      const { start, end } = layout.shownPart(line);
      return buffer.slice(start, end);
    }).join("\n");
  }

  protected override [INITIAL_SOURCE](): EditorDocument {
    return (this.source = this.document);
  }
}
