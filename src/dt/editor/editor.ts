import type { Pixel } from "../../render/color.js";
import { complain } from "../../xm/complain.js";
import { XmTRAVERSE_CURRENT } from "../../xm/constants.js";
import { XmChangeColor } from "../../xm/core/change-color.js";
import { classTest, creatorsOf } from "../../xm/creators.js";
import { Form } from "../../xm/layout/form/form.js";
import { scrolledCreatorOf } from "../../xm/scrolling/scrolled-work.js";
import { XmMULTI_LINE_EDIT } from "../../xm/text/constants.js";
import { traverse } from "../../xm/traversal/traverse.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateWidget } from "../../xt/api/widgets.js";
import { callCallbacks } from "../../xt/callbacks.js";
import { nearest } from "../../xt/names.js";
import { changeManaged } from "../../xt/realize.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import { XtUnused, type ActionTable, type XtActionProc } from "../../xt/translations/table.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import * as Dt from "./constants.js";
import { EditWindow } from "./edit-window.js";
import type { FormatDialog } from "./dialogs/format-dialog.js";
import type { Notice } from "./dialogs/notice.js";
import type { FindDialog, SpellDialog } from "./dialogs/search-dialogs.js";
import { attached, Parts, type Arguments } from "./parts.js";
import { editorResources, scrollResources, windowResources } from "./resources.js";
import { StatusLine } from "./status-line.js";

/** An action that can be bound in the editor or in any of its parts. */
function onEditor(act: (editor: DtEditor) => unknown): XtActionProc {
  return (widget) => act(nearest(widget, DtEditor)!);
}

export interface DtEditor extends Resources<typeof editorResources> {}

/** A scrolled text with undo, an optional status line, and dialogs to find, format and check spelling. */
export class DtEditor extends Form {
  static override readonly className: string = "DtEditor";
  static override readonly resources: ResourceTable = editorResources;
  static override readonly actions: ActionTable = {
    undo: onEditor(({ text }) => text.retrace("undo")),
    redo: onEditor(({ text }) => text.retrace("redo")),
    "undo-edit": onEditor(({ text }) => text.retrace("toggle")),
    "toggle-insert-mode": onEditor((editor) =>
      XtSetValues(editor, { overstrike: !editor.overstrike }),
    ),
    "go-to-line": onEditor(({ statusLine: { line } }) =>
      traverse(line, XmTRAVERSE_CURRENT)
        ? line.editor.select({ start: 0, end: line.value.length }, null)
        : XtUnused,
    ),
  };

  /** @internal */ text!: EditWindow;
  /** @internal */ statusLine!: StatusLine;
  /** @internal */ readonly parts = new Parts(this);
  /** @internal Each is made when it is first needed. */
  readonly dialogs: {
    find?: FindDialog;
    spell?: SpellDialog;
    format?: FormatDialog;
    notice?: Notice;
  } = {};
  /** @internal What was last looked for, and what it was to become. */
  lastSearch = { find: "", changeTo: "" };
  /** @internal Whether the edit window has colours of its own, rather than the editor's. */
  hasTextColors = false;
  /** @internal How many calls of DtEditorDisableRedisplay are in force. */
  suspensions = 0;
  /** @internal Counts requests to check spelling, so that a late answer can be told from the latest. */
  spellChecks = 0;
  private hasSelection = false;

  override initialize(given: Given): void {
    super.initialize(given);
    this.hasTextColors = given.has("textBackground") || given.has("textForeground");
    const text = (this.text = scrolledCreatorOf<Widget>(EditWindow)(this, "text", {
      ...this.pick([...Object.keys(windowResources), ...Object.keys(scrollResources)]),
      ...attached({ left: null, right: null, top: null }),
      editMode: XmMULTI_LINE_EDIT,
      valueChangedCallback: () => this.stateChanged(),
    }) as EditWindow);
    if (this.hasTextColors) this.colorText(this.textBackground, this.textForeground);
    text.setWordWrap(this.wordWrap);
    text.overrideTranslations(this.textTranslations);
    text.editor.isOverstriking = this.overstrike;
    changeManaged([], [text]);
    this.parts.explain(text.parent!, Dt.DtEDITOR_HELP_EDIT_WINDOW);
    this.parts.explain(text, Dt.DtEDITOR_HELP_EDIT_WINDOW);

    const place = attached({ left: null, right: null, bottom: null });
    this.statusLine = XtCreateWidget("statusArea", StatusLine, this, place);
    this.placeStatusLine();
    this.parts.recolor(this);
    text.watcher = { viewMoved: () => this.readBack(), stateChanged: () => this.stateChanged() };
    this.stateChanged();
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    const { text, overstrike, textBackground, textForeground } = this;
    const forText = this.pick(Object.keys(windowResources).filter((name) => given.has(name)));
    for (const name of Object.keys(scrollResources) as (keyof typeof scrollResources)[]) {
      if (this[name] !== old[name]) complain(this, `${name} cannot change after creation`);
      this[name] = old[name];
    }
    const isRecolored = given.has("textBackground") || given.has("textForeground");
    this.hasTextColors ||= isRecolored;
    layOutWhileSetting(this, old, () => {
      this.parts.follow(old);
      if (this.showStatusLine !== old.showStatusLine) this.placeStatusLine();
      if (this.wordWrap !== old.wordWrap) text.setWordWrap(this.wordWrap);
      if (Object.keys(forText).length > 0) XtSetValues<Widget>(text, forText);
    });
    if (isRecolored) this.colorText(textBackground, textForeground);
    if (given.has("textTranslations")) text.overrideTranslations(this.textTranslations);
    if (overstrike !== old.overstrike) {
      text.editor.isOverstriking = overstrike;
      text.editor.caret.restart();
    }
    if (this.editable !== old.editable)
      for (const name of ["find", "spell", "format"] as const) this.dialogs[name]?.update();
    this.stateChanged();
    return redraw;
  }

  /** @internal Brings the resources, the status line and the application up to date with the text. */
  stateChanged(): void {
    if (this.beingDestroyed || !this.text.watcher) return;
    const { text } = this;
    this.readBack();
    if (this.suspensions === 0) this.statusLine.update();
    const hasSelection = text.document.selection !== undefined;
    if (hasSelection === this.hasSelection) return;
    this.hasSelection = hasSelection;
    const [list, reason] = hasSelection
      ? [this.textSelectCallback, Dt.DtEDITOR_TEXT_SELECT]
      : [this.textDeselectCallback, Dt.DtEDITOR_TEXT_DESELECT];
    callCallbacks(this, list, { reason, event: this.app.lastEvent });
  }

  /** Takes over the values that the edit window changes by itself. */
  private readBack(): void {
    const { cursorPosition, topCharacter, rows, columns, background, foreground } = this.text;
    Object.assign(this, { cursorPosition, topCharacter, rows, columns });
    [this.textBackground, this.textForeground] = [background, foreground];
    this.overstrike = this.text.editor.isOverstriking;
  }

  private pick(names: readonly string[]): Arguments {
    return Object.fromEntries(names.map((name) => [name, this[name as keyof this]]));
  }

  private colorText(background: Pixel, foreground: Pixel): void {
    const { highlightColor } = this.text;
    XmChangeColor(this.text, background);
    XtSetValues(this.text, { foreground, highlightColor });
  }

  private placeStatusLine(): void {
    const { statusLine, showStatusLine: isShown } = this;
    if (isShown) changeManaged([], [statusLine]);
    XtSetValues(this.text.parent!, attached({ bottom: isShown ? statusLine : null }));
    if (!isShown) changeManaged([statusLine], []);
  }
}

export const [DtCreateEditor] = creatorsOf(DtEditor);
export const DtIsEditor = classTest(DtEditor);
export { DtEditor as dtEditorWidgetClass, type DtEditor as DtEditorWidget };
