import type { Pixel } from "../../render/color.js";
import { colorsFor } from "../../xm/colors.js";
import { descendantFontResources } from "../../xm/strings/font-list.js";
import { xmString, type XmString } from "../../xm/strings/xm-string.js";
import { extent, sharedResources, textPosition } from "../../xm/text/resources.js";
import type { XmAnyCallbackStruct } from "../../xm/types.js";
import { callbackList } from "../../xt/callbacks.js";
import { resource, type Resource } from "../../xt/resources/resource.js";
import { boolean, pixel, string } from "../../xt/resources/types.js";
import type { Widget } from "../../xt/widgets/widget.js";

type Colored = Widget & Readonly<Record<"background" | "textBackground", Pixel>>;

/** The call data of `helpCallback`. Its reason is a DtEDITOR_HELP constant, which names the part. */
export type DtEditorHelpCallbackStruct = XmAnyCallbackStruct;
/** The call data of `textSelectCallback` and `textDeselectCallback`. */
export type DtEditorSelectCallbackStruct = XmAnyCallbackStruct;

function label(className: string, text: string): Resource<XmString | null> {
  return resource(className, xmString, text);
}

function ofClassFontList<T, Input>(inherited: Resource<T, Input>): Resource<T, Input> {
  return { ...inherited, className: "FontList" };
}

export const labelResources = {
  centerToggleLabel: label("CenterToggleLabel", "Center"),
  changeAllButtonLabel: label("ChangeAllButtonLabel", "Change All"),
  changeButtonLabel: label("ChangeButtonLabel", "Change"),
  changeFieldLabel: label("ChangeFieldLabel", "Change To:"),
  currentLineLabel: label("CurrentLineLabel", "Line:"),
  findButtonLabel: label("FindButtonLabel", "Find"),
  findChangeDialogTitle: label("FindChangeDialogTitle", "Find/Change"),
  findFieldLabel: label("FindFieldLabel", "Find:"),
  formatAllButtonLabel: label("FormatAllButtonLabel", "All"),
  formatParagraphButtonLabel: label("FormatParagraphButtonLabel", "Paragraph"),
  formatSettingsDialogTitle: label("FormatSettingsDialogTitle", "Format Settings"),
  informationDialogTitle: label("InformationDialogTitle", "Information"),
  justifyToggleLabel: label("JustifyToggleLabel", "Justify"),
  leftAlignToggleLabel: label("LeftAlignToggleLabel", "Left Align"),
  leftMarginFieldLabel: label("LeftMarginFieldLabel", "Left Margin:"),
  misspelledListLabel: label("MisspelledListLabel", "Misspelled Words:"),
  overstrikeLabel: label("OverstrikeLabel", "Overstrike"),
  rightAlignToggleLabel: label("RightAlignToggleLabel", "Right Align"),
  rightMarginFieldLabel: label("RightMarginFieldLabel", "Right Margin:"),
  spellDialogTitle: label("SpellDialogTitle", "Spell"),
  totalLineCountLabel: label("TotalLineCountLabel", "Total:"),
};

export type LabelName = keyof typeof labelResources;

/** What the editor hands to its edit window whenever it is set. */
export const windowResources = {
  autoShowCursorPosition: resource("AutoShowCursorPosition", boolean, true),
  blinkRate: sharedResources.blinkRate,
  columns: resource("Columns", extent, 80),
  cursorPosition: sharedResources.cursorPosition,
  cursorPositionVisible: sharedResources.cursorPositionVisible,
  editable: sharedResources.editable,
  maxLength: sharedResources.maxLength,
  rows: resource("Rows", extent, 24),
  topCharacter: resource("TextPosition", textPosition, 0),
};

/** What it hands on only at creation. */
export const scrollResources = {
  scrollHorizontal: resource("Scroll", boolean, true),
  scrollLeftSide: resource("ScrollSide", boolean, false),
  scrollTopSide: resource("ScrollSide", boolean, false),
  scrollVertical: resource("Scroll", boolean, true),
};

export const editorResources = {
  ...labelResources,
  ...windowResources,
  ...scrollResources,
  buttonFontList: ofClassFontList(descendantFontResources.buttonFontList),
  labelFontList: ofClassFontList(descendantFontResources.labelFontList),
  textFontList: ofClassFontList(descendantFontResources.textFontList),
  overstrike: resource("Overstrike", boolean, false),
  showStatusLine: resource("ShowStatusLine", boolean, false),
  spellFilter: resource("SpellFilter", string, "spell"),
  textBackground: resource("Background", pixel, ({ background }: Colored) => background),
  textForeground: resource(
    "Foreground",
    pixel,
    ({ display, textBackground }: Colored) => colorsFor(display, textBackground).foreground,
  ),
  textDeselectCallback: callbackList<DtEditorSelectCallbackStruct>(),
  textSelectCallback: callbackList<DtEditorSelectCallbackStruct>(),
  wordWrap: resource("WordWrap", boolean, true),
};
