import { quote } from "../../render/data-error.js";
import { clamp } from "../../render/numbers.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateManagedWidget } from "../../xt/api/widgets.js";
import { requireAlive } from "../../xt/create.js";
import { requireClass } from "../../xt/names.js";
import {
  readOnly,
  resource,
  type Resources,
  type ResourceTable,
} from "../../xt/resources/resource.js";
import { boolean, opaque } from "../../xt/resources/types.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import { classTest, creatorsOf } from "../creators.js";

import type { XmString, XmStringLike } from "../strings/xm-string.js";
import { extent } from "../text/resources.js";
import { TextField } from "../text/text-field.js";
import type { TextWidget } from "../text/text-widget.js";
import { horizontalDimension } from "../units.js";
import { delegated, givenAmong } from "./delegation.js";
import { SpinBox } from "./spin-box.js";
import { ringResources, type Ring } from "./spin-resources.js";
import { checkRing, indexOfValue, isNumeric } from "./spin-ring.js";
import { ringOf } from "./spinner.js";
import { EDITOR } from "../text/members.js";
import { DESCRIBE_TEXT, RING_CHANGED, SHOW_VALUE } from "./members.js";
import { asItem } from "../strings/string-table.js";

const resources = {
  ...ringResources,
  shadowThickness: resource("ShadowThickness", horizontalDimension, 1),
  columns: delegated(
    resource("Columns", extent, 20),
    (box: { textField: TextField }) => box.textField.columns,
  ),
  editable: delegated(
    resource("Editable", boolean, true),
    (box: { textField: TextField }) => box.textField.editable,
  ),
  textField: readOnly(resource("TextField", opaque<TextField>("Widget"), null as never)),
};

type RingName = keyof typeof ringResources;

function pickRing(from: Ring): Pick<Ring, RingName> {
  const names = Object.keys(ringResources) as RingName[];
  return Object.fromEntries(names.map((name) => [name, from[name]])) as Pick<Ring, RingName>;
}

export interface SimpleSpinBox extends Resources<typeof resources> {}

/** A spin box with one text field of its own, whose constraints are its resources. */
export class SimpleSpinBox extends SpinBox {
  static override readonly className: string = "XmSimpleSpinBox";
  static override readonly resources: ResourceTable = resources;

  override initialize(given: Given): void {
    super.initialize(given);
    checkRing(this, given, (message) => complain(this, message));
    const { columns, editable } = this;
    const args = { ...pickRing(this), columns, editable };
    this.textField = XtCreateManagedWidget(`${this.name}_TF`, TextField, this, args);
  }

  override setValues(old: this, given: Given): boolean {
    const { textField } = this;
    layOutWhileSetting(this, old, () => {
      Object.assign(ringOf(textField), pickRing(this));
      this[RING_CHANGED](textField, old, given, this);
      XtSetValues(textField, givenAmong(this, given, ["columns", "editable"]));
    });
    return super.setValues(old, given);
  }

  /** @internal */
  override [SHOW_VALUE](text: TextWidget): void {
    if (text === this.textField) Object.assign(this, pickRing(ringOf(text)));
    super[SHOW_VALUE](text);
  }

  /** @internal */
  override [DESCRIBE_TEXT](text: TextWidget): Partial<Accessible> {
    return { ...super[DESCRIBE_TEXT](text), name: this.name };
  }

  /** @internal */
  protected override [RING_CHANGED](
    text: TextWidget,
    old: Ring,
    given: Given,
    culprit: Widget,
  ): void {
    super[RING_CHANGED](text, old, given, culprit);
    if (text === this.textField) Object.assign(this, pickRing(ringOf(text)));
  }
}

/** Undefined, after a warning, if the box has numbers and no items. */
function boxOfStrings(widget: Widget, caller: string): SimpleSpinBox | undefined {
  requireAlive(widget, caller);
  const box = requireClass(widget, SimpleSpinBox, caller);
  if (!isNumeric(box)) return box;
  complain(box, `${caller}: a numeric spin box has no items`);
  return undefined;
}

function replaceValues(box: SimpleSpinBox, values: XmString[], wanted: number): void {
  const position = clamp(wanted, 0, values.length - 1);
  Object.assign(ringOf(box.textField), { values, numValues: values.length, position });
  box[SHOW_VALUE](box.textField);
  if (values.length === 0) box.textField[EDITOR].setText("");
}

/**
 * Inserts an item at a position from 1. With 0, or one beyond the end, it goes last. A numeric box
 * warns instead.
 */
export function XmSimpleSpinBoxAddItem(widget: Widget, item: XmStringLike, position: number): void {
  const box = boxOfStrings(widget, "SpinBoxAddItem");
  if (!box) return;
  const at = position >= 1 ? Math.min(Math.trunc(position) - 1, box.numValues) : box.numValues;
  const values = box.values.slice(0, box.numValues).toSpliced(at, 0, asItem(item));
  replaceValues(box, values, box.position + Number(at < box.position));
}

/** Deletes the item at a position from 1, where 0 is the last. Warns if there is none. */
export function XmSimpleSpinBoxDeletePos(widget: Widget, position: number): void {
  const box = boxOfStrings(widget, "SpinBoxDeletePos");
  if (!box) return;
  const at = (Math.trunc(position) || box.numValues) - 1;
  if (at < 0 || at >= box.numValues)
    return complain(
      box,
      `SpinBoxDeletePos: there is no position ${position} among ${box.numValues} items`,
    );
  const values = box.values.slice(0, box.numValues).toSpliced(at, 1);
  replaceValues(box, values, box.position - Number(at < box.position));
}

/** Shows the first item that matches, without callbacks. */
export function XmSimpleSpinBoxSetItem(widget: Widget, item: XmStringLike): void {
  const box = boxOfStrings(widget, "SpinBoxSetItem");
  if (!box) return;
  const text = String(asItem(item));
  const position = indexOfValue(box, text);
  if (position === undefined) complain(box, `SpinBoxSetItem: there is no item ${quote(text)}`);
  else XtSetValues(box, { position });
}

export const [
  /** Makes a SimpleSpinBox, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateSimpleSpinBox,
  /** Makes a SimpleSpinBox, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateSimpleSpinBox,
  /** Makes and manages a SimpleSpinBox, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedSimpleSpinBox,
] = creatorsOf(SimpleSpinBox);

/** Whether a widget is a SimpleSpinBox, or of a subclass. It narrows the type too. */
export const XmIsSimpleSpinBox = classTest(SimpleSpinBox);
export { SimpleSpinBox as xmSimpleSpinBoxWidgetClass };
