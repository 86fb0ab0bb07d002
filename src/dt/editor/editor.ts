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
import { STATUS_SOURCE, StatusLine } from "./status-line.js";
import { EDITOR } from "../../xm/text/members.js";
import {
  DIALOGS,
  HAS_TEXT_COLORS,
  LAST_SEARCH,
  PARTS,
  SPELL_CHECKS,
  STATE_CHANGED,
  STATUS_LINE,
  SUSPENSIONS,
  TEXT,
} from "./members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";

/** An action that can be bound in the editor or in any of its parts. */
function onEditor(act: (editor: DtEditor) => unknown): XtActionProc {
  return (widget) => {
    const editor = nearest(widget, DtEditor);
    return editor ? act(editor) : XtUnused;
  };
}

export interface DtEditor extends Resources<typeof editorResources> {}

/** A scrolled text with undo, an optional status line, and dialogs to find, format and check spelling. */
export class DtEditor extends Form {
  static override readonly className: string = "DtEditor";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(STATUS_SOURCE, (editor: DtEditor) => editor),
  ];
  static override readonly resources: ResourceTable = editorResources;
  static override readonly actions: ActionTable = {
    undo: onEditor(({ [TEXT]: text }) => text.stepThroughHistory("undo")),
    redo: onEditor(({ [TEXT]: text }) => text.stepThroughHistory("redo")),
    "undo-edit": onEditor(({ [TEXT]: text }) => text.stepThroughHistory("toggle")),
    "toggle-insert-mode": onEditor((editor) =>
      XtSetValues(editor, { overstrike: !editor.overstrike }),
    ),
    "go-to-line": onEditor(({ [STATUS_LINE]: { line } }) =>
      traverse(line, XmTRAVERSE_CURRENT)
        ? line[EDITOR].select({ start: 0, end: line.value.length }, null)
        : XtUnused,
    ),
  };

  /** @internal */ [TEXT]!: EditWindow;
  /** @internal */ [STATUS_LINE]!: StatusLine;
  /** @internal */ readonly [PARTS] = new Parts(this);
  /** @internal Each is made when it is first needed. */
  readonly [DIALOGS]: {
    find?: FindDialog;
    spell?: SpellDialog;
    format?: FormatDialog;
    notice?: Notice;
  } = {};
  /** @internal What was last looked for, and what it was to become. */
  [LAST_SEARCH] = { find: "", changeTo: "" };
  /** @internal Whether the edit window has colours of its own, rather than the editor's. */
  [HAS_TEXT_COLORS] = false;
  /** @internal How many calls of DtEditorDisableRedisplay are in force. */
  [SUSPENSIONS] = 0;
  /** @internal Counts requests to check spelling, so that a late answer can be told from the latest. */
  [SPELL_CHECKS] = 0;
  #hasSelection = false;

  override initialize(given: Given): void {
    super.initialize(given);
    this[HAS_TEXT_COLORS] = given.has("textBackground") || given.has("textForeground");
    const text = (this[TEXT] = scrolledCreatorOf<Widget>(EditWindow)(this, "text", {
      ...this.#pick([...Object.keys(windowResources), ...Object.keys(scrollResources)]),
      ...attached({ left: null, right: null, top: null }),
      editMode: XmMULTI_LINE_EDIT,
      valueChangedCallback: () => this[STATE_CHANGED](),
    }) as EditWindow);
    if (this[HAS_TEXT_COLORS]) this.#colorText(this.textBackground, this.textForeground);
    text.setWordWrap(this.wordWrap);
    text.overrideTranslations(this.textTranslations);
    text[EDITOR].isOverstriking = this.overstrike;
    changeManaged([], [text]);
    this[PARTS].routeHelp(text.scrolledWindow, Dt.DtEDITOR_HELP_EDIT_WINDOW);
    this[PARTS].routeHelp(text, Dt.DtEDITOR_HELP_EDIT_WINDOW);

    const place = attached({ left: null, right: null, bottom: null });
    this[STATUS_LINE] = XtCreateWidget("statusArea", StatusLine, this, place);
    this.#placeStatusLine();
    this[PARTS].recolor(this);
    text.watcher = { viewMoved: () => this.#readBack(), stateChanged: () => this[STATE_CHANGED]() };
    this[STATE_CHANGED]();
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    const { overstrike, textBackground, textForeground } = this;
    const text = this[TEXT];
    const forText = this.#pick(Object.keys(windowResources).filter((name) => given.has(name)));
    for (const name of Object.keys(scrollResources) as (keyof typeof scrollResources)[]) {
      if (this[name] !== old[name]) complain(this, `${name} cannot change after creation`);
      this[name] = old[name];
    }
    const isRecolored = given.has("textBackground") || given.has("textForeground");
    this[HAS_TEXT_COLORS] ||= isRecolored;
    layOutWhileSetting(this, old, () => {
      this[PARTS].follow(old);
      if (this.showStatusLine !== old.showStatusLine) this.#placeStatusLine();
      if (this.wordWrap !== old.wordWrap) text.setWordWrap(this.wordWrap);
      if (Object.keys(forText).length > 0) XtSetValues<Widget>(text, forText);
    });
    if (isRecolored) this.#colorText(textBackground, textForeground);
    if (given.has("textTranslations")) text.overrideTranslations(this.textTranslations);
    if (overstrike !== old.overstrike) text.setOverstrike(overstrike);
    if (this.editable !== old.editable)
      for (const name of ["find", "spell", "format"] as const) this[DIALOGS][name]?.update();
    this[STATE_CHANGED]();
    return redraw;
  }

  /** @internal Brings the resources, the status line and the application up to date with the text. */
  [STATE_CHANGED](): void {
    if (this.beingDestroyed || !this[TEXT].watcher) return;
    const text = this[TEXT];
    this.#readBack();
    if (this[SUSPENSIONS] === 0) this[STATUS_LINE].update();
    const hasSelection = text.document.selection !== undefined;
    if (hasSelection === this.#hasSelection) return;
    this.#hasSelection = hasSelection;
    const list = hasSelection ? this.textSelectCallback : this.textDeselectCallback;
    const reason = hasSelection ? Dt.DtEDITOR_TEXT_SELECT : Dt.DtEDITOR_TEXT_DESELECT;
    callCallbacks(this, list, { reason, event: this.app.lastEvent });
  }

  /** Takes over the values that the edit window changes by itself. */
  #readBack(): void {
    const { cursorPosition, topCharacter, rows, columns, background, foreground } = this[TEXT];
    Object.assign(this, { cursorPosition, topCharacter, rows, columns });
    this.textBackground = background;
    this.textForeground = foreground;
    this.overstrike = this[TEXT][EDITOR].isOverstriking;
  }

  #pick(names: readonly string[]): Arguments {
    return Object.fromEntries(names.map((name) => [name, this[name as keyof this]]));
  }

  #colorText(background: Pixel, foreground: Pixel): void {
    const text = this[TEXT];
    const { highlightColor } = text;
    XmChangeColor(text, background);
    XtSetValues(text, { foreground, highlightColor });
  }

  #placeStatusLine(): void {
    const { showStatusLine: isShown } = this;
    const statusLine = this[STATUS_LINE];
    if (isShown) changeManaged([], [statusLine]);
    XtSetValues(this[TEXT].scrolledWindow, attached({ bottom: isShown ? statusLine : null }));
    if (!isShown) changeManaged([statusLine], []);
  }
}

/** Makes a DtEditor, not yet managed. `args` may be an object, and `count` left out. */
export const DtCreateEditor = creatorsOf(DtEditor)[0];

/** Whether a widget is a DtEditor, or of a subclass. It narrows the type too. */
export const DtIsEditor = classTest(DtEditor);
export { DtEditor as dtEditorWidgetClass, type DtEditor as DtEditorWidget };
