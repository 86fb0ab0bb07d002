import { Pixmap } from "../../render/drawable.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { callbackList, callCallbacks } from "../../xt/callbacks.js";
import { requireClass } from "../../xt/names.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean, enumeration } from "../../xt/resources/types.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { XmPIXMAP } from "../buttons/constants.js";
import { LabelGadget } from "../buttons/label.js";
import {
  XmALIGNMENT_BEGINNING,
  XmCR_CANCEL,
  XmCR_HELP,
  XmCR_OK,
  XmUNSPECIFIED_PIXMAP,
} from "../constants.js";
import { hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { dynamicPixmap } from "../pixmaps.js";
import { alignment, type XmAnyCallbackStruct } from "../types.js";
import * as Xm from "./constants.js";
import { DialogBox } from "./dialog-box.js";
import { captionOf } from "./part-resources.js";
import type { Forwarding } from "./parts.js";
import type { Row } from "./row-layout.js";
import { symbolFor } from "./symbols.js";
import { ANNOUNCEMENT, SET_DEFAULT_BUTTON } from "../layout/members.js";
import {
  CELLS_OF,
  KEEPS_BUTTON_ROW,
  OWN_ROWS,
  PARTS,
  PART_FOR,
  CHANGE_PARTS,
  WORK_AREA,
} from "./members.js";

const dialogType = enumeration("DialogType", {
  dialog_template: Xm.XmDIALOG_TEMPLATE,
  dialog_error: Xm.XmDIALOG_ERROR,
  dialog_information: Xm.XmDIALOG_INFORMATION,
  dialog_message: Xm.XmDIALOG_MESSAGE,
  dialog_question: Xm.XmDIALOG_QUESTION,
  dialog_warning: Xm.XmDIALOG_WARNING,
  dialog_working: Xm.XmDIALOG_WORKING,
});

const defaultButtonType = enumeration("DefaultButtonType", {
  dialog_none: Xm.XmDIALOG_NONE,
  dialog_cancel_button: Xm.XmDIALOG_CANCEL_BUTTON,
  dialog_ok_button: Xm.XmDIALOG_OK_BUTTON,
  dialog_help_button: Xm.XmDIALOG_HELP_BUTTON,
});

const resources = {
  cancelCallback: callbackList<XmAnyCallbackStruct>(),
  cancelLabelString: captionOf("Cancel", "XmString"),
  defaultButtonType: resource("DefaultButtonType", defaultButtonType, Xm.XmDIALOG_OK_BUTTON),
  dialogType: resource("DialogType", dialogType, Xm.XmDIALOG_MESSAGE),
  helpLabelString: captionOf("Help", "XmString"),
  messageAlignment: resource("Alignment", alignment, XmALIGNMENT_BEGINNING),
  messageString: captionOf("Message", "XmString"),
  minimizeButtons: resource("MinimizeButtons", boolean, false),
  okCallback: callbackList<XmAnyCallbackStruct>(),
  okLabelString: captionOf("OK", "XmString"),
  symbolPixmap: resource("Pixmap", dynamicPixmap, XmUNSPECIFIED_PIXMAP),
};

const FORWARDED: Forwarding = {
  okLabelString: ["OK", "labelString"],
  cancelLabelString: ["Cancel", "labelString"],
  helpLabelString: ["Help", "labelString"],
  messageString: ["Message", "labelString"],
  messageAlignment: ["Message", "alignment"],
};

const BUTTONS = [
  ["OK", "okLabelString", "okCallback", XmCR_OK],
  ["Cancel", "cancelLabelString", "cancelCallback", XmCR_CANCEL],
  ["Help", "helpLabelString", "helpCallback", XmCR_HELP],
] as const;

const PART_NAMES = new Map([
  [Xm.XmDIALOG_CANCEL_BUTTON, "Cancel"],
  [Xm.XmDIALOG_OK_BUTTON, "OK"],
  [Xm.XmDIALOG_HELP_BUTTON, "Help"],
  [Xm.XmDIALOG_MESSAGE_LABEL, "Message"],
  [Xm.XmDIALOG_SYMBOL_LABEL, "Symbol"],
  [Xm.XmDIALOG_SEPARATOR, "Separator"],
]);

/** These fields hold only what was last given; XtGetValues asks the parts. */
type Passed = "messageString" | (typeof BUTTONS)[number][1];

export interface MessageBox extends Omit<Resources<typeof resources>, Passed> {}
/** @internal */
export interface MessageBox extends Pick<Resources<typeof resources>, Passed> {}

/** A symbol and a message above a row of buttons; or, as a template, whichever of those are asked for. */
export class MessageBox extends DialogBox {
  static override readonly className: string = "XmMessageBox";
  static override readonly resources: ResourceTable = resources;

  /** Whether `symbolPixmap` is the one that goes with `dialogType`. */
  #hasOwnSymbol = false;

  /** @internal */
  protected override get [KEEPS_BUTTON_ROW](): boolean {
    return true;
  }

  override initialize(given: Given): void {
    super.initialize(given);
    const isFull = this.dialogType !== Xm.XmDIALOG_TEMPLATE;
    if (this.symbolPixmap === XmUNSPECIFIED_PIXMAP) this.#takeOwnSymbol();
    this.#addContents(isFull);
    const parts = this[PARTS];
    parts.addSeparator();
    for (const [name, label, list, reason] of BUTTONS) {
      if (isFull || this[label] || this[list].length > 0)
        parts.addButton(name, this[label] ?? name, (event) =>
          callCallbacks(this, this[list], { reason, event }),
        );
    }
    this.cancelButton = parts.get("Cancel") ?? null;
    this[SET_DEFAULT_BUTTON](this.#chosenDefault());
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    const isRecolored = hasChanged<MessageBox>(this, old, ["foreground", "background"]);
    if (this.symbolPixmap !== old.symbolPixmap) this.#hasOwnSymbol = false;
    else if (!given.has("symbolPixmap") && this.dialogType !== old.dialogType)
      this.#takeOwnSymbol();
    else if (this.#hasOwnSymbol && isRecolored) this.#takeOwnSymbol();
    const hasNewSymbol = this.symbolPixmap !== old.symbolPixmap;
    const hasNewText = Object.keys(FORWARDED).some((name) => given.has(name));
    this[CHANGE_PARTS](old, hasNewSymbol || hasNewText, () => {
      this[PARTS].forward(FORWARDED, given);
      const symbol = this[PARTS].get<LabelGadget>("Symbol");
      if (symbol && hasNewSymbol) XtSetValues(symbol, { labelPixmap: this.symbolPixmap });
      if (hasNewSymbol || given.has("messageString")) this.#addContents(false);
      if (this.defaultButtonType !== old.defaultButtonType)
        this[SET_DEFAULT_BUTTON](this.#chosenDefault());
    });
    if (this.parent) this.display.ownerChanged(this.parent);
    return redraw;
  }

  /** The symbol adds nothing to the message and the dialog's role. */
  override readingOrder(): RectObj[] {
    return super.readingOrder().filter((child) => child !== this[PARTS].get("Symbol"));
  }

  /** @internal */
  override [ANNOUNCEMENT](): { readonly role?: string; readonly description?: string } {
    const message = this[PARTS].get<LabelGadget>("Message");
    const isUrgent = [Xm.XmDIALOG_ERROR, Xm.XmDIALOG_QUESTION, Xm.XmDIALOG_WARNING].includes(
      this.dialogType,
    );
    return {
      role: isUrgent ? "alertdialog" : undefined,
      description: (message?.isManaged && String(message.labelString)) || undefined,
    };
  }

  /** @internal */
  protected override [OWN_ROWS](): Row<RectObj>[] {
    const symbol = this.symbolPixmap instanceof Pixmap ? this[CELLS_OF]("Symbol") : [];
    const message = this[CELLS_OF]("Message");
    const work = this[CELLS_OF](this[WORK_AREA]);
    const shape = { fill: "widen", isSetApart: true } as const;
    const workRow = { ...shape, leastHeight: 0 };
    if (message.length === 0 && work.length > 0)
      return [{ ...workRow, cells: [...symbol, ...work] }];
    return [
      { ...shape, cells: [...symbol, ...message] },
      { ...workRow, cells: work },
    ];
  }

  #takeOwnSymbol(): void {
    this.symbolPixmap = symbolFor(this, this.dialogType);
    this.#hasOwnSymbol = true;
  }

  /** A template gets a symbol or a message only once there is one to show. */
  #addContents(isFull: boolean): void {
    const { symbolPixmap, messageString, messageAlignment } = this;
    const parts = this[PARTS];
    if (!parts.get("Symbol") && (isFull || symbolPixmap instanceof Pixmap))
      parts.add("Symbol", LabelGadget, {
        labelType: XmPIXMAP,
        labelPixmap: symbolPixmap,
        traversalOn: false,
      });
    if (!parts.get("Message") && (isFull || messageString))
      parts.add("Message", LabelGadget, {
        labelString: messageString ?? "",
        alignment: messageAlignment,
        traversalOn: false,
      });
  }

  #chosenDefault(): Widget | null {
    return this[PARTS].get(PART_NAMES.get(this.defaultButtonType) ?? "") ?? null;
  }
}

export const [
  /** Makes a MessageBox, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateMessageBox,
  /** Makes a MessageBox, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateMessageBox,
  /** Makes and manages a MessageBox, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedMessageBox,
] = creatorsOf(MessageBox);

/** Whether a widget is a MessageBox, or of a subclass. It narrows the type too. */
export const XmIsMessageBox = classTest(MessageBox);
export { MessageBox as xmMessageBoxWidgetClass };

/**
 * The part that an XmDIALOG constant names, or null if this box lacks it. Throws for a constant
 * that names no part of a message box.
 */
export function XmMessageBoxGetChild(widget: Widget, child: number): Widget | null {
  const box = requireClass(widget, MessageBox, "XmMessageBoxGetChild");
  return box[PART_FOR](PART_NAMES, child, "XmMessageBoxGetChild");
}
