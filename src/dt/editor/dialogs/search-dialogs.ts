import { Label } from "../../../xm/buttons/label.js";
import type { PushButton } from "../../../xm/buttons/push-button.js";
import { XmALIGNMENT_BEGINNING } from "../../../xm/constants.js";
import { XmBROWSE_SELECT } from "../../../xm/list/constants.js";
import { XmListDeleteItem } from "../../../xm/list/item-api.js";
import { XmCreateScrolledList, type List } from "../../../xm/list/list.js";
import { XmListGetSelectedPos, XmListSelectPos } from "../../../xm/list/selection-api.js";
import { XmTextSetSelection } from "../../../xm/text/api.js";
import type { Span } from "../../../xm/text/span.js";
import type { TextField } from "../../../xm/text/text-field.js";
import { XtAddCallback } from "../../../xt/api/callbacks.js";
import { XtSetValues } from "../../../xt/api/resources.js";
import { XtManageChild, XtSetSensitive } from "../../../xt/api/widgets.js";
import type { Widget } from "../../../xt/widgets/widget.js";
import { change, findNext } from "../commands.js";
import * as Dt from "../constants.js";
import type { DtEditor } from "../editor.js";
import { attached, showText } from "../parts.js";
import { nextMatch, type Query } from "../searching.js";
import { EditorDialog, type Command } from "./dialog.js";
import { inform } from "./notice.js";
import { LAST_SEARCH, PARTS, TEXT } from "../members.js";
import { ScrolledWindow } from "../../../xm/scrolling/scrolled-window.js";
import { parentOf } from "../../../xt/names.js";

/** A dialog with Find, Change and Change All. */
abstract class SearchDialog extends EditorDialog {
  protected changeTo!: TextField;
  private buttons: PushButton[] = [];
  /** Selecting in one of the fields takes the selection from the text, but this is still the match. */
  private found: Span | undefined;

  protected abstract get query(): Query;

  override update(): void {
    super.update();
    const hasQuery = this.query.text !== "";
    for (const [at, button] of this.buttons.slice(0, 3).entries())
      XtSetSensitive(button, hasQuery && (at === 0 || this.editor.editable));
  }

  override reset(): void {
    super.reset();
    showText(this.changeTo, "");
  }

  protected finishWith(rows: Widget[], stretched?: Widget): void {
    const commands: Command[] = [
      ["findButtonLabel", () => this.find()],
      ["changeButtonLabel", () => this.changeOne()],
      ["changeAllButtonLabel", () => this.changeEvery()],
    ];
    this.buttons = this.finish(rows, commands, stretched);
  }

  /** Selects what a field holds, so that typing replaces it. */
  protected selectField(field: TextField): void {
    if (!field.value) return;
    this.found = this.editor[TEXT].document.selection ?? this.found;
    XmTextSetSelection(field, 0, field.value.length);
  }

  private find(): void {
    if (!this.showNext()) inform(this.editor, "notFound", this.query.text);
  }

  private showNext(): boolean {
    this.found = findNext(this.editor[TEXT], this.query);
    if (this.found) this.uncover(this.found.start);
    return this.found !== undefined;
  }

  /** Runs when a change has left no match. */
  protected changedLast(): void {}

  /** The match that the user has been shown. */
  private currentMatch(): Span | undefined {
    const { document, value, cursorPosition } = this.editor[TEXT];
    const span = document.selection ?? (this.found?.end === cursorPosition && this.found);
    const match = span ? nextMatch(value, this.query, span.start) : undefined;
    return span && match?.start === span.start && match.end === span.end ? span : undefined;
  }

  /** Changes the match that is shown, or else the next, and shows the one after that. */
  private changeOne(): void {
    const { editor, query } = this;
    const match = this.currentMatch() ?? findNext(editor[TEXT], query);
    if (!match) return inform(editor, "notFound", query.text);
    if (!editor[TEXT].perform({ ...match, text: this.changeTo.value }))
      return inform(editor, "tooLong");
    if (!this.showNext()) this.changedLast();
  }

  private changeEvery(): void {
    const { editor, query } = this;
    if (!nextMatch(editor[TEXT].value, query, 0)) inform(editor, "notFound", query.text);
    else if (change(editor[TEXT], query, this.changeTo.value, Dt.DtEDITOR_ALL_OCCURRENCES))
      this.changedLast();
    else inform(editor, "tooLong");
  }
}

export class FindDialog extends SearchDialog {
  private readonly sought: TextField;

  constructor(editor: DtEditor) {
    super(editor, "findDialog", "findChangeDialogTitle", Dt.DtEDITOR_HELP_CHANGE_DIALOG);
    this.sought = this.addField("findText", "findFieldLabel", Dt.DtEDITOR_HELP_CHANGE_FIND);
    this.changeTo = this.addField("changeText", "changeFieldLabel", Dt.DtEDITOR_HELP_CHANGE_CHANGE);
    this.finishWith([this.sought, this.changeTo]);
    XtAddCallback(this.sought, "valueChangedCallback", () => {
      editor[LAST_SEARCH].find = this.sought.value;
    });
    XtAddCallback(this.changeTo, "valueChangedCallback", () => {
      editor[LAST_SEARCH].changeTo = this.changeTo.value;
    });
  }

  protected override get query(): Query {
    return { text: this.sought.value };
  }

  show(): void {
    const { find, changeTo } = this.editor[LAST_SEARCH];
    showText(this.sought, find);
    showText(this.changeTo, changeTo);
    this.selectField(this.sought);
    this.showAt(this.sought);
  }
}

export class SpellDialog extends SearchDialog {
  private readonly list: List;

  constructor(editor: DtEditor) {
    super(editor, "spellDialog", "spellDialogTitle", Dt.DtEDITOR_HELP_SPELL_DIALOG);
    const parts = editor[PARTS];
    const wide = attached({ left: null, right: null });
    const caption = parts.addLabelled(Label, this.form, "misspelledListLabel", {
      ...wide,
      alignment: XmALIGNMENT_BEGINNING,
    });
    this.list = XmCreateScrolledList(this.form, "misspelledList", {
      ...wide,
      topOffset: 2,
      selectionPolicy: XmBROWSE_SELECT,
      visibleItemCount: 6,
      browseSelectionCallback: () => this.choose(),
    });
    XtManageChild(this.list);
    for (const part of [caption, this.list])
      parts.routeHelp(part, Dt.DtEDITOR_HELP_SPELL_MISSPELLED_WORDS);
    this.changeTo = this.addField("changeText", "changeFieldLabel", Dt.DtEDITOR_HELP_SPELL_CHANGE);
    XtAddCallback(this.changeTo, "focusCallback", () => {
      if (this.changeTo.value === this.query.text) this.selectField(this.changeTo);
    });
    const listWindow = parentOf(this.list, ScrolledWindow);
    this.finishWith([caption, listWindow, this.changeTo], listWindow);
  }

  protected override get query(): Query {
    return { text: String(this.list.selectedItems[0] ?? ""), isWord: true };
  }

  show(words: readonly string[]): void {
    XtSetValues(this.list, { items: words, itemCount: words.length, topItemPosition: 1 });
    XmListSelectPos(this.list, 1, true);
    this.showAt(this.list);
  }

  protected override changedLast(): void {
    const [position = 1] = XmListGetSelectedPos(this.list) ?? [];
    XmListDeleteItem(this.list, this.query.text);
    if (this.list.itemCount > 0)
      XmListSelectPos(this.list, Math.min(position, this.list.itemCount), true);
    else showText(this.changeTo, "");
    this.update();
  }

  /** The word is offered for mending. Were the field empty, a hasty Change would delete it. */
  private choose(): void {
    showText(this.changeTo, this.query.text);
    this.update();
  }
}
