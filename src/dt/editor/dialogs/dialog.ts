import { XSetInputFocus } from "../../../xlib/api/input.js";
import { Label } from "../../../xm/buttons/label.js";
import { PushButton } from "../../../xm/buttons/push-button.js";
import { Separator } from "../../../xm/buttons/separator.js";
import { XmALIGNMENT_BEGINNING, XmTRAVERSE_CURRENT } from "../../../xm/constants.js";
import { XmCreateFormDialog } from "../../../mwm/dialogs.js";
import {
  XmATTACH_OPPOSITE_WIDGET,
  XmATTACH_POSITION,
} from "../../../xm/layout/form/constraints.js";
import { Form } from "../../../xm/layout/form/form.js";
import { XmTextPosToXY } from "../../../xm/text/api.js";
import { TextField } from "../../../xm/text/text-field.js";
import type { XmAnyCallbackStruct } from "../../../xm/types.js";
import { traverse } from "../../../xm/traversal/traverse.js";
import { XtAddCallback } from "../../../xt/api/callbacks.js";
import { XtTranslateCoords } from "../../../xt/api/geometry.js";
import { XtSetValues } from "../../../xt/api/resources.js";
import { XtManageChild, XtSetSensitive, XtUnmanageChild } from "../../../xt/api/widgets.js";
import { popUpShell } from "../../../xt/popups.js";
import { Shell } from "../../../xt/widgets/shell.js";
import type { Widget } from "../../../xt/widgets/widget.js";
import type { DtEditor } from "../editor.js";
import { addPart, attached } from "../parts.js";
import type { LabelName } from "../resources.js";
import { PARTS, TEXT } from "../members.js";
import { callbackType } from "../../../xt/callbacks.js";
import { parentOf } from "../../../xt/names.js";
import { resourceOf } from "../../../xt/resources/lookup.js";

const SPACING = 10;
/** Room for a line of text and for the title bar of a frame. */
const CLEARANCE = 40;
/** How much of the dialog's width, in hundredths, goes to the labels of its fields. */
const LABEL_SHARE = 35;

/** A button's label, and what it does. */
export type Command = readonly [LabelName, () => void];

function hasHelp(widget: Widget | null): boolean {
  if (!widget) return false;
  return (
    Boolean(resourceOf(widget, "helpCallback", callbackType)?.length) || hasHelp(widget.parent)
  );
}

/** What the editor's dialogs share: a form with fields, over a row of buttons that ends with Close and Help. */
export abstract class EditorDialog {
  protected readonly form: Form;
  private help!: PushButton;

  protected constructor(
    protected readonly editor: DtEditor,
    name: string,
    private readonly title: LabelName,
    private readonly helpReason: number,
  ) {
    this.form = XmCreateFormDialog(editor, name, {
      autoUnmanage: false,
      horizontalSpacing: SPACING,
      verticalSpacing: SPACING,
    });
    editor[PARTS].routeHelp(this.form, helpReason);
  }

  /** Makes sensitive just those buttons that have something to do. */
  update(): void {
    XtSetSensitive(this.help, hasHelp(this.editor));
  }

  /** Closes it, and forgets what has been entered. */
  reset(): void {
    XtUnmanageChild(this.form);
  }

  /** One that is open already comes to the front and takes the keyboard. */
  protected showAt(focus: Widget): void {
    this.update();
    XtSetValues(this.form, { initialFocus: focus });
    const shell = parentOf(this.form, Shell);
    const wasOpen = this.form.isManaged;
    if (wasOpen) popUpShell(shell);
    else XtManageChild(this.form);
    traverse(focus, XmTRAVERSE_CURRENT);
    if (wasOpen && shell.window?.isViewable) XSetInputFocus(shell.display, shell.window);
  }

  /** Moves it below or above a line of the text, if it hides that. */
  protected uncover(position: number): void {
    const text = this.editor[TEXT];
    const shell = parentOf(this.form, Shell);
    const place = XmTextPosToXY(text, position);
    if (!place) return;
    const { y: baseline } = XtTranslateCoords(text, place.x, place.y);
    const below = baseline + CLEARANCE;
    const above = baseline - CLEARANCE - shell.height;
    if (shell.y >= below || shell.y <= above) return;
    const screen = shell.display.visibleArea();
    const fitsBelow = below + shell.height <= screen.y + screen.height;
    if (fitsBelow || above - CLEARANCE >= screen.y)
      XtSetValues(shell, { y: fitsBelow ? below : above });
  }

  /** A field with its label beside it. `finish` gives it its place in the stack. */
  protected addField(name: string, label: LabelName, helpReason: number): TextField {
    const { form } = this;
    const parts = this.editor[PARTS];
    const field = addPart(TextField, form, name, {
      ...attached({ right: null }),
      leftAttachment: XmATTACH_POSITION,
      leftPosition: LABEL_SHARE,
      valueChangedCallback: () => this.update(),
    });
    const caption = parts.addLabelled(Label, form, label, {
      ...attached({ left: null }),
      alignment: XmALIGNMENT_BEGINNING,
      rightAttachment: XmATTACH_POSITION,
      rightPosition: LABEL_SHARE,
      topAttachment: XmATTACH_OPPOSITE_WIDGET,
      topWidget: field,
      topOffset: 0,
      bottomAttachment: XmATTACH_OPPOSITE_WIDGET,
      bottomWidget: field,
      bottomOffset: 0,
    });
    for (const part of [field, caption]) parts.routeHelp(part, helpReason);
    return field;
  }

  /** Stacks the rows over the buttons, of which the first is the default. Spare height goes to `stretched`, or around the rule. */
  protected finish(rows: Widget[], commands: readonly Command[], stretched?: Widget): PushButton[] {
    const { form, editor } = this;
    const rule = addPart(Separator, form, "separator", {
      ...attached({ left: null, right: null }),
      leftOffset: 0,
      rightOffset: 0,
    });
    const actions = addPart(Form, form, "actions", {
      ...attached({ left: null, right: null }),
      fractionBase: commands.length + 2,
    });
    const buttons = this.addButtons(actions, commands);
    const all = [...rows, rule, actions];
    const middle = all.indexOf(stretched ?? rule);
    all.forEach((row, at) => {
      if (at <= middle) XtSetValues(row, attached({ top: all[at - 1] ?? null }));
      if (at >= middle) XtSetValues(row, attached({ bottom: all[at + 1] ?? null }));
    });
    XtSetValues(form, { defaultButton: buttons[0], cancelButton: buttons.at(-2) });
    editor[PARTS].addDialog(form, this.title);
    return buttons;
  }

  private addButtons(row: Form, commands: readonly Command[]): PushButton[] {
    const parts = this.editor[PARTS];
    const placeAt = (column: number): Record<string, number> => ({
      leftAttachment: XmATTACH_POSITION,
      leftPosition: column,
      rightAttachment: XmATTACH_POSITION,
      rightPosition: column + 1,
      defaultButtonShadowThickness: 1,
    });
    const buttons = commands.map(([label, activateCallback], at) =>
      parts.addLabelled(PushButton, row, label, { ...placeAt(at), activateCallback }),
    );
    const close = addPart(PushButton, row, "Close", placeAt(commands.length));
    XtAddCallback(close, "activateCallback", () => XtUnmanageChild(this.form));
    this.help = addPart(PushButton, row, "Help", placeAt(commands.length + 1));
    XtAddCallback(this.help, "activateCallback", (_button, _client, data: XmAnyCallbackStruct) =>
      parts.giveHelp(this.helpReason, data.event),
    );
    return [...buttons, close, this.help];
  }
}
