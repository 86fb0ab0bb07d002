import type { Region } from "../../render/region.js";
import { MotionNotify } from "../../xlib/constants.js";
import { isButtonEvent, isKeyEvent, type XEvent } from "../../xlib/event.js";
import type { XWindow } from "../../xlib/window.js";
import { callbackList, callCallbacks, type XtCallbackList } from "../../xt/callbacks.js";
import { isClaimedByListener } from "../../xt/events/handlers.js";
import type { Geometry, GeometryAnswer } from "../../xt/geometry.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import { XtUnused, type ActionTable } from "../../xt/translations/table.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given } from "../../xt/widgets/widget.js";
import { XmCR_EXPOSE, XmCR_INPUT, XmCR_RESIZE } from "../constants.js";
import { Manager, MANAGER_CROSSING_TRANSLATIONS } from "../core/manager.js";
import { classTest, creatorsOf } from "../creators.js";
import type { XmAnyCallbackStruct } from "../types.js";
import {
  answerBoardChild,
  boardResources,
  followMargins,
  layOutBoard,
  preferredBoardSize,
} from "./board.js";
import { HANDLES_BUTTONS } from "../../xt/widgets/members.js";
import { GADGETS, KEEPS_PIXELS_ON_RESIZE } from "../core/members.js";

export interface XmDrawingAreaCallbackStruct extends XmAnyCallbackStruct {
  readonly window: XWindow | null;
}

const resources = {
  ...boardResources,
  exposeCallback: callbackList<XmDrawingAreaCallbackStruct>(),
  inputCallback: callbackList<XmDrawingAreaCallbackStruct>(),
  resizeCallback: callbackList<XmDrawingAreaCallbackStruct>(),
};

export interface DrawingArea extends Resources<typeof resources> {}

/** An empty window for the application to draw in. It can hold children too. */
export class DrawingArea extends Manager {
  static override readonly className: string = "XmDrawingArea";
  static override readonly resources: ResourceTable = resources;
  static override readonly compressExposure: boolean = false;
  static override readonly translations: string = `
    Ctrl<Btn1Down>:               ManagerGadgetTraverseCurrent()
    ~Ctrl<Btn1Down>:              DrawingAreaInput() ManagerGadgetArm()
    ~Ctrl<Btn1Up>:                DrawingAreaInput() ManagerGadgetActivate()
    Ctrl<Btn1Up>:                 DrawingAreaInput() ManagerGadgetDisarm()
    <BtnDown>:                    DrawingAreaInput()
    <BtnUp>:                      DrawingAreaInput()
    :<Key>osfActivate:            DrawingAreaInput() ManagerParentActivate()
    :<Key>osfCancel:              DrawingAreaInput() ManagerParentCancel()
    :<Key>osfHelp:                DrawingAreaInput() ManagerGadgetHelp()
    ~Shift ~Meta ~Alt<Key>Return: DrawingAreaInput() ManagerParentActivate()
    :<Key>osfSelect:              DrawingAreaInput() ManagerGadgetSelect()
    <Key>space:                   DrawingAreaInput() ManagerGadgetSelect()
    <KeyDown>:                    DrawingAreaInput()
    <KeyUp>:                      DrawingAreaInput()`;
  static override readonly traversalTranslations: string = `${MANAGER_CROSSING_TRANSLATIONS}
    :<Key>osfUp:        DrawingAreaInput() ManagerGadgetTraverseUp()
    :<Key>osfDown:      DrawingAreaInput() ManagerGadgetTraverseDown()
    :<Key>osfLeft:      DrawingAreaInput() ManagerGadgetTraverseLeft()
    :<Key>osfRight:     DrawingAreaInput() ManagerGadgetTraverseRight()
    :<Key>osfBeginLine: DrawingAreaInput() ManagerGadgetTraverseHome()
    Shift<Key>Tab:      DrawingAreaInput() ManagerGadgetPrevTabGroup()
    ~Shift<Key>Tab:     DrawingAreaInput() ManagerGadgetNextTabGroup()`;
  static override readonly actions: ActionTable = {
    DrawingAreaInput(area: DrawingArea, event) {
      const isInput = isKeyEvent(event) || isButtonEvent(event) || event.type === MotionNotify;
      const isForGadget = isKeyEvent(event) ? area[GADGETS].keyTarget : area[GADGETS].at(event);
      if (!isInput || isForGadget || area.inputCallback.length === 0) return XtUnused;
      area.#notify(area.inputCallback, XmCR_INPUT, event);
      return isClaimedByListener(event) ? undefined : XtUnused;
    },
  };

  override get takesFocus(): boolean {
    return true;
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    followMargins(this, old);
    return redraw;
  }

  override changeManaged(): void {
    layOutBoard(this);
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    return answerBoardChild(this, child, request, isQueryOnly, true);
  }

  override queryGeometry(): Partial<Geometry> {
    return preferredBoardSize(this);
  }

  override resize(): void {
    this.#notify(this.resizeCallback, XmCR_RESIZE, null);
  }

  override expose(event: XEvent, region: Region): void {
    this.#notify(this.exposeCallback, XmCR_EXPOSE, event);
    super.expose(event, region);
  }

  override accessible(): Accessible {
    return { role: "group", name: this.name };
  }

  override usesDrag(): boolean {
    return this.inputCallback.length > 0 || super.usesDrag();
  }

  /** @internal */
  protected override [HANDLES_BUTTONS](): boolean {
    return this.inputCallback.length > 0 && super[HANDLES_BUTTONS]();
  }

  /** @internal */
  protected override get [KEEPS_PIXELS_ON_RESIZE](): boolean {
    return true;
  }

  #notify(
    list: XtCallbackList<XmDrawingAreaCallbackStruct>,
    reason: number,
    event: XEvent | null,
  ): void {
    callCallbacks(this, list, { reason, event, window: this.window });
  }
}

export const [
  /** Makes a DrawingArea, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateDrawingArea,
  /** Makes a DrawingArea, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateDrawingArea,
  /** Makes and manages a DrawingArea, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedDrawingArea,
] = creatorsOf(DrawingArea);

/** Whether a widget is a DrawingArea, or of a subclass. It narrows the type too. */
export const XmIsDrawingArea = classTest(DrawingArea);
export { DrawingArea as xmDrawingAreaWidgetClass };
