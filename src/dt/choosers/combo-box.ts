import { ComboBox } from "../../xm/choosers/combo-box.js";
import { DROP_DOWN_TYPES, positionMode } from "../../xm/choosers/combo-resources.js";
import { XmDROP_DOWN_LIST, XmONE_BASED } from "../../xm/choosers/constants.js";
import { classTest, creatorsOf } from "../../xm/creators.js";
import { isRightToLeft } from "../../xm/direction.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { enumeration } from "../../xt/resources/types.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { DtLEFT, DtRIGHT } from "./constants.js";
import { IS_ARROW_FIRST } from "../../xm/choosers/members.js";

const dropDownType = enumeration("DropDownType", DROP_DOWN_TYPES, "Dt");
const arrowSide = enumeration("ArrowSide", { left: DtLEFT, right: DtRIGHT }, "Dt");

const resources = {
  comboBoxType: resource("ComboBoxType", dropDownType, XmDROP_DOWN_LIST),
  orientation: resource("Orientation", arrowSide, (box: Widget) =>
    isRightToLeft(box) ? DtLEFT : DtRIGHT,
  ),
  positionMode: resource("PositionMode", positionMode, XmONE_BASED),
};

export interface DtComboBox extends Resources<typeof resources> {}

/** CDE's combo box. Its list always drops down, its arrow may be on either side, and positions count from 1. */
export class DtComboBox extends ComboBox {
  static override readonly className: string = "DtComboBox";
  static override readonly resources: ResourceTable = resources;

  /** @internal */
  protected override get [IS_ARROW_FIRST](): boolean {
    return this.orientation === DtLEFT;
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (this.orientation !== old.orientation) this.resize();
    return redraw;
  }
}

/** Makes a DtComboBox, not yet managed. `args` may be an object, and `count` left out. */
export const DtCreateComboBox = creatorsOf(DtComboBox)[0];

/** Whether a widget is a DtComboBox, or of a subclass. It narrows the type too. */
export const DtIsComboBox = classTest(DtComboBox);
export { DtComboBox as dtComboBoxWidgetClass };
