import { quote } from "../../render/data-error.js";
import type { XEvent } from "../../xlib/event.js";
import { XmARROWS_SENSITIVE, XmCURRENT_VALUE, XmVALID_VALUE } from "../../xm/choosers/constants.js";
import { SimpleSpinBox } from "../../xm/choosers/simple-spin-box.js";
import { arrowSensitivity } from "../../xm/choosers/spin-resources.js";
import { indexOfValue, isNumeric, validate, valueAt } from "../../xm/choosers/spin-ring.js";
import { complain } from "../../xm/complain.js";
import { XmCR_OK } from "../../xm/constants.js";
import type { DialogKey } from "../../xm/core/common.js";
import { classTest, creatorsOf } from "../../xm/creators.js";
import type { TextWidget } from "../../xm/text/text-widget.js";
import { resource, type ResourceTable } from "../../xt/resources/resource.js";
import {
  DESCRIBE_TEXT,
  MARKS_START_OF_SPIN,
  SHOW_VALUE,
  SPINNER,
  TEXT_TO_SPIN,
} from "../../xm/choosers/members.js";
import { TEXT_OWNER } from "../../xm/text/roles.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";

/** CDE's spin box. Unlike Motif's, it takes a value that is typed, and calls back once for each step. */
export class DtSpinBox extends SimpleSpinBox {
  static override readonly className: string = "DtSpinBox";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(TEXT_OWNER, (box: DtSpinBox) => ({
      describeText: (text) => box[DESCRIBE_TEXT](text),
      textLosingFocus() {
        box.#takeTypedText(null);
        return false;
      },
    })),
  ];
  static override readonly resources: ResourceTable = {
    arrowSensitivity: resource("ArrowSensitivity", arrowSensitivity, XmARROWS_SENSITIVE),
  };

  /** @internal */
  override get [MARKS_START_OF_SPIN](): boolean {
    return true;
  }

  /** Return goes on to the dialog only if the value is the one that the user saw. */
  override takeDialogKey(key: DialogKey, event: XEvent): boolean {
    return key === "activate" && !this.#takeTypedText(event);
  }

  /** @internal A spin starts from what has been typed. */
  override [TEXT_TO_SPIN](event: XEvent): TextWidget | undefined {
    this.#takeTypedText(event);
    return super[TEXT_TO_SPIN](event);
  }

  /** Goes to the value that has been typed, or to the nearest there is. Says whether it could be taken as it was. */
  #takeTypedText(event: XEvent | null): boolean {
    const { textField } = this;
    const typed = textField.value;
    const shown = valueAt(this, this.position);
    if (!shown || typed === String(shown) || this.beingDestroyed) return true;
    const { position, isExact } = this.#positionOf(typed);
    if (position === this.position || !this[SPINNER].jump(textField, position, XmCR_OK, event))
      this[SHOW_VALUE](textField);
    return isExact && position === this.position;
  }

  #positionOf(typed: string): { position: number; isExact: boolean } {
    const index = isNumeric(this) ? undefined : indexOfValue(this, typed);
    if (index !== undefined) return { position: index, isExact: true };
    const { status, position } = validate(this, typed);
    if (status === XmVALID_VALUE) return { position, isExact: true };
    const kind = status === XmCURRENT_VALUE && isNumeric(this) ? "a number" : "one of the values";
    complain(
      this,
      `${quote(typed)} is not ${kind}, so the value will be ${quote(String(valueAt(this, position)))}`,
    );
    return { position, isExact: false };
  }
}

/** Makes a DtSpinBox, not yet managed. `args` may be an object, and `count` left out. */
export const DtCreateSpinBox = creatorsOf(DtSpinBox)[0];

/** Whether a widget is a DtSpinBox, or of a subclass. It narrows the type too. */
export const DtIsSpinBox = classTest(DtSpinBox);
export { DtSpinBox as dtSpinBoxWidgetClass };
