import type { PushButton } from "../../../xm/buttons/push-button.js";
import {
  ToggleButton,
  XmToggleButtonGetState,
  XmToggleButtonSetState,
} from "../../../xm/buttons/toggle-button.js";
import { XmHORIZONTAL } from "../../../xm/constants.js";
import { XmCreateRadioBox } from "../../../xm/menus/radio-box.js";
import type { TextField } from "../../../xm/text/text-field.js";
import { XtManageChild, XtSetSensitive } from "../../../xt/api/widgets.js";
import { format } from "../commands.js";
import * as Dt from "../constants.js";
import type { DtEditor } from "../editor.js";
import {
  checkSettings,
  plainSettings,
  WIDEST_MARGIN,
  type DtEditorFormatSettings,
} from "../formatting.js";
import { attached, showText } from "../parts.js";
import { EditorDialog } from "./dialog.js";
import { inform } from "./notice.js";
import { PARTS, TEXT } from "../members.js";

const ALIGNMENTS = [
  ["leftAlignToggleLabel", Dt.DtEDITOR_ALIGN_LEFT],
  ["rightAlignToggleLabel", Dt.DtEDITOR_ALIGN_RIGHT],
  ["justifyToggleLabel", Dt.DtEDITOR_ALIGN_JUSTIFY],
  ["centerToggleLabel", Dt.DtEDITOR_ALIGN_CENTER],
] as const;

function numberIn({ value }: TextField): number {
  return /^\s*\d+\s*$/.test(value) ? Number(value) : NaN;
}

export class FormatDialog extends EditorDialog {
  private readonly left: TextField;
  private readonly right: TextField;
  private readonly toggles: ToggleButton[];
  private readonly buttons: PushButton[];

  constructor(editor: DtEditor) {
    super(editor, "formatDialog", "formatSettingsDialogTitle", Dt.DtEDITOR_HELP_FORMAT_DIALOG);
    const parts = editor[PARTS];
    this.left = this.addField(
      "leftMarginText",
      "leftMarginFieldLabel",
      Dt.DtEDITOR_HELP_FORMAT_LEFT_MARGIN,
    );
    this.right = this.addField(
      "rightMarginText",
      "rightMarginFieldLabel",
      Dt.DtEDITOR_HELP_FORMAT_RIGHT_MARGIN,
    );
    const box = XmCreateRadioBox(this.form, "alignment", {
      ...attached({ left: null, right: null }),
      orientation: XmHORIZONTAL,
    });
    XtManageChild(box);
    parts.routeHelp(box, Dt.DtEDITOR_HELP_FORMAT_ALIGNMENT);
    this.toggles = ALIGNMENTS.map(([label]) => parts.addLabelled(ToggleButton, box, label));
    this.buttons = this.finish(
      [this.left, this.right, box],
      [
        ["formatParagraphButtonLabel", () => this.apply(Dt.DtEDITOR_FORMAT_PARAGRAPH)],
        ["formatAllButtonLabel", () => this.apply(Dt.DtEDITOR_FORMAT_ALL)],
      ],
    );
    this.reset();
  }

  get settings(): DtEditorFormatSettings {
    const [, alignment] =
      ALIGNMENTS[this.toggles.findIndex(XmToggleButtonGetState)] ?? ALIGNMENTS[0];
    return {
      leftMargin: numberIn(this.left),
      rightMargin: numberIn(this.right),
      alignment,
    };
  }

  show(): void {
    this.showAt(this.left);
  }

  override update(): void {
    super.update();
    for (const button of this.buttons.slice(0, 2)) XtSetSensitive(button, this.editor.editable);
  }

  override reset(): void {
    super.reset();
    const { leftMargin, rightMargin } = plainSettings(this.editor.columns);
    showText(this.left, String(leftMargin));
    showText(this.right, String(rightMargin));
    this.toggles.forEach((toggle, at) => XmToggleButtonSetState(toggle, at === 0, false));
  }

  private apply(amount: number): void {
    const { editor, settings } = this;
    if (checkSettings(settings) !== Dt.DtEDITOR_NO_ERRORS)
      inform(editor, "badMargins", String(WIDEST_MARGIN));
    else if (format(editor[TEXT], settings, amount) !== Dt.DtEDITOR_NO_ERRORS)
      inform(editor, "tooLong");
  }
}
