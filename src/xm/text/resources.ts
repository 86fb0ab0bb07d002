import { callbackList } from "../../xt/callbacks.js";
import {
  resource,
  synonym,
  type CheckedType,
  type ResourceType,
} from "../../xt/resources/resource.js";
import { boolean, enumeration, expected, int, short, wrongKind } from "../../xt/resources/types.js";
import { XmTAB_GROUP } from "../constants.js";
import { fontResources } from "../strings/font-list.js";
import { navigationType, type XmAnyCallbackStruct } from "../types.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import type { XmTextVerifyCallbackStruct, XmTextVerifyCallbackStructWcs } from "./callbacks.js";
import * as Xm from "./constants.js";

function atLeast(least: number, type: CheckedType<number>): ResourceType<number> {
  const checked = (value: number): number =>
    value >= least ? value : expected(`a number from ${least} up`, String(value));
  return {
    name: type.name,
    isUncached: true,
    fromString: (text, conversion) => checked(type.fromString(text, conversion)),
    accept: (value, widget) => checked(type.accept(value, widget)),
  };
}

const count = atLeast(0, int);
export const extent = atLeast(1, short);
export const textPosition: ResourceType<number> = { ...int, name: "TextPosition" };

const content: ResourceType<string, null> = {
  name: "String",
  isUncached: true,
  fromString: (text) => text,
  accept: (value) => (value === null ? "" : wrongKind("a string", value)),
};

const scanType = enumeration("TextScanType", {
  select_position: Xm.XmSELECT_POSITION,
  select_whitespace: Xm.XmSELECT_WHITESPACE,
  select_word: Xm.XmSELECT_WORD,
  select_line: Xm.XmSELECT_LINE,
  select_all: Xm.XmSELECT_ALL,
  select_paragraph: Xm.XmSELECT_PARAGRAPH,
  select_out_line: Xm.XmSELECT_OUT_LINE,
});

export const scanTypes: ResourceType<readonly number[]> = {
  name: "Pointer",
  isUncached: true,
  fromString: (text, conversion) =>
    (text.match(/[^\s,]+/g) ?? [""]).map((word) => scanType.fromString(word, conversion)),
  accept: (value, widget) =>
    Array.isArray(value)
      ? value.map((unit: number) => scanType.accept!(unit, widget))
      : wrongKind("an array of XmSELECT constants", value),
};

/** What Text and TextField both have. */
export const sharedResources = {
  ...fontResources("text"),
  navigationType: resource("NavigationType", navigationType, XmTAB_GROUP),
  activateCallback: callbackList<XmAnyCallbackStruct>(),
  focusCallback: callbackList<XmAnyCallbackStruct>(),
  gainPrimaryCallback: callbackList<XmAnyCallbackStruct>(),
  losePrimaryCallback: callbackList<XmAnyCallbackStruct>(),
  losingFocusCallback: callbackList<XmTextVerifyCallbackStruct>(),
  modifyVerifyCallback: callbackList<XmTextVerifyCallbackStruct>(),
  modifyVerifyCallbackWcs: callbackList<XmTextVerifyCallbackStructWcs>(),
  motionVerifyCallback: callbackList<XmTextVerifyCallbackStruct>(),
  valueChangedCallback: callbackList<XmAnyCallbackStruct>(),
  blinkRate: resource("BlinkRate", count, 500),
  columns: resource("Columns", extent, 20),
  cursorPosition: resource("CursorPosition", textPosition, 0),
  cursorPositionVisible: resource("CursorPositionVisible", boolean, true),
  editable: resource("Editable", boolean, true),
  marginHeight: resource("MarginHeight", verticalDimension, 5),
  marginWidth: resource("MarginWidth", horizontalDimension, 5),
  maxLength: resource("MaxLength", count, 2 ** 31 - 1),
  pendingDelete: resource("PendingDelete", boolean, true),
  resizeWidth: resource("ResizeWidth", boolean, false),
  selectThreshold: resource("SelectThreshold", count, 5),
  selectionArray: resource("SelectionArray", scanTypes, "select_position select_word select_line"),
  selectionArrayCount: resource(
    "SelectionArrayCount",
    count,
    (widget: { selectionArray: readonly number[] }) => widget.selectionArray.length,
  ),
  value: resource("Value", content, ""),
  valueWcs: synonym("value", "ValueWcs", { ...content, name: "ValueWcs" }),
  verifyBell: resource("VerifyBell", boolean, true),
};
