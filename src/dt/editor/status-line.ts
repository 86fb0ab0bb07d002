import { Bell } from "../../xlib/bell.js";
import { Label } from "../../xm/buttons/label.js";
import { XmTRAVERSE_CURRENT } from "../../xm/constants.js";
import type { DialogKey } from "../../xm/core/common.js";
import { Form } from "../../xm/layout/form/form.js";
import { TextField } from "../../xm/text/text-field.js";
import { traverse } from "../../xm/traversal/traverse.js";
import { XtSetValues } from "../../xt/api/resources.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given } from "../../xt/widgets/widget.js";
import * as Dt from "./constants.js";
import type { DtEditor } from "./editor.js";
import { addPart, attached, showText } from "./parts.js";
import { EDITOR } from "../../xm/text/members.js";
import { PARTS, TEXT } from "./members.js";
import { pathOf } from "../../xt/names.js";
import { RoleKey, roleOf } from "../../xt/roles.js";

const NUMBER_COLUMNS = 7;
const FIELD = { marginHeight: 2, marginWidth: 3 };
const READ_ONLY = { ...FIELD, editable: false, cursorPositionVisible: false, traversalOn: false };

/** The editor that a status line describes. It is a role because importing the editor's class would make a cycle. */
export const STATUS_SOURCE = new RoleKey<DtEditor>("statusSource");

/** A screen reader announces what the application puts here. */
class MessageField extends TextField {
  override accessible(): Accessible {
    return this.editable
      ? { ...super.accessible(), name: "Message" }
      : { role: "status", text: this.value };
  }
}

/** The row under the text: the cursor's line, the number of lines, a message, and the mode of entry. */
export class StatusLine extends Form {
  line!: TextField;
  message!: TextField;
  private total!: TextField;
  private overstrike!: Label;
  private shownLine = 0;

  private get editor(): DtEditor {
    const editor = roleOf(this.parent, STATUS_SOURCE);
    if (!editor) throw new TypeError(`The parent of ${pathOf(this)} must be a DtEditor widget`);
    return editor;
  }

  override initialize(given: Given): void {
    super.initialize(given);
    const parts = this.editor[PARTS];
    const tall = attached({ top: null, bottom: null });
    const lineLabel = parts.addLabelled(Label, this, "currentLineLabel", {
      ...tall,
      ...attached({ left: null }),
      leftOffset: 2,
    });
    this.line = addPart(TextField, this, "lineText", {
      ...tall,
      ...attached({ left: lineLabel }),
      ...FIELD,
      columns: NUMBER_COLUMNS,
      cursorPositionVisible: false,
      focusCallback: () => XtSetValues(this.line, { cursorPositionVisible: true }),
      losingFocusCallback: () => {
        XtSetValues(this.line, { cursorPositionVisible: false });
        this.restoreLine();
      },
    });
    const totalLabel = parts.addLabelled(Label, this, "totalLineCountLabel", {
      ...tall,
      ...attached({ left: this.line }),
      leftOffset: 6,
    });
    // A label would ask for a new size whenever the number gained a digit.
    this.total = addPart(TextField, this, "totalText", {
      ...tall,
      ...attached({ left: totalLabel }),
      ...READ_ONLY,
      columns: NUMBER_COLUMNS,
      shadowThickness: 0,
      marginHeight: FIELD.marginHeight + this.line.shadowThickness,
    });
    this.overstrike = parts.addLabelled(Label, this, "overstrikeLabel", {
      ...tall,
      ...attached({ right: null }),
    });
    this.message = addPart(MessageField, this, "messageText", {
      ...tall,
      ...attached({ left: this.total, right: this.overstrike }),
      ...READ_ONLY,
      columns: 1,
    });

    parts.routeHelp(this, Dt.DtEDITOR_HELP_STATUS_LINE);
    for (const part of [lineLabel, this.line])
      parts.routeHelp(part, Dt.DtEDITOR_HELP_STATUS_CURRENT_LINE);
    for (const part of [totalLabel, this.total])
      parts.routeHelp(part, Dt.DtEDITOR_HELP_STATUS_TOTAL_LINES);
    parts.routeHelp(this.message, Dt.DtEDITOR_HELP_STATUS_MESSAGE);
    parts.routeHelp(this.overstrike, Dt.DtEDITOR_HELP_STATUS_OVERSTRIKE);
  }

  /** Return and Escape in the line number are not for a dialog around the editor. */
  override takeDialogKey(key: DialogKey): boolean {
    const text = this.editor[TEXT];
    if (key === "activate" && this.line[EDITOR].caret.hasFocus) {
      const typed = this.line.value.trim();
      if (/^\d+$/.test(typed)) text.goToLine(Number(typed));
      else this.display.extension(Bell).ring();
    }
    this.restoreLine();
    traverse(text, XmTRAVERSE_CURRENT);
    return true;
  }

  /** A number that is being typed stays, until the cursor goes to another line. */
  update(): void {
    const { overstrike } = this.editor;
    const text = this.editor[TEXT];
    if (text.currentLine !== this.shownLine) this.restoreLine();
    showText(this.total, String(text.document.lines.count));
    if (this.overstrike.mappedWhenManaged !== overstrike)
      XtSetValues(this.overstrike, { mappedWhenManaged: overstrike });
  }

  private restoreLine(): void {
    this.shownLine = this.editor[TEXT].currentLine;
    showText(this.line, String(this.shownLine));
  }
}
