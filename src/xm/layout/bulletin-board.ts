import type { Region } from "../../render/region.js";
import type { XEvent } from "../../xlib/event.js";
import { callbackList, callCallbacks } from "../../xt/callbacks.js";
import type { Geometry, GeometryAnswer } from "../../xt/geometry.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean } from "../../xt/resources/types.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { XmCR_FOCUS, XmSHADOW_OUT } from "../constants.js";
import { Manager } from "../core/manager.js";
import { drawShadow } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { VendorShell } from "../shells/vendor-shell.js";
import { descendantFontResources } from "../strings/font-list.js";
import { shadowType, type XmAnyCallbackStruct } from "../types.js";
import { horizontalDimension } from "../units.js";
import {
  answerBoardChild,
  boardResources,
  followMargins,
  layOutBoard,
  preferredBoardSize,
} from "./board.js";

const resources = {
  ...boardResources,
  ...descendantFontResources,
  shadowThickness: resource("ShadowThickness", horizontalDimension, ({ parent }: Widget) =>
    Number(parent instanceof VendorShell),
  ),
  shadowType: resource("ShadowType", shadowType, XmSHADOW_OUT),
  allowOverlap: resource("AllowOverlap", boolean, true),
  focusCallback: callbackList<XmAnyCallbackStruct>(),
};

export interface BulletinBoard extends Resources<typeof resources> {}

/** A container whose children stay where they are put. */
export class BulletinBoard extends Manager {
  static override readonly className: string = "XmBulletinBoard";
  static override readonly resources: ResourceTable = resources;

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    followMargins(this, old);
    return redraw || this.shadowType !== old.shadowType;
  }

  override changeManaged(): void {
    layOutBoard(this);
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    return answerBoardChild(this, child, request, isQueryOnly, this.allowOverlap);
  }

  override queryGeometry(): Partial<Geometry> {
    return preferredBoardSize(this);
  }

  override expose(event: XEvent, region: Region): void {
    super.expose(event, region);
    drawShadow(this, this.bounds, this.shadowType);
  }

  override focusEntered(event: XEvent | null): void {
    callCallbacks(this, this.focusCallback, { reason: XmCR_FOCUS, event });
  }
}

export const [XmCreateBulletinBoard, XmVaCreateBulletinBoard, XmVaCreateManagedBulletinBoard] =
  creatorsOf(BulletinBoard);
export const XmIsBulletinBoard = classTest(BulletinBoard);
export { BulletinBoard as xmBulletinBoardWidgetClass };
