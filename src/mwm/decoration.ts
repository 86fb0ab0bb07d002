import type { Pixel } from "../render/color.js";
import { inset, type Point, type Rect } from "../render/rect.js";
import * as X from "../xlib/constants.js";
import type { XEvent } from "../xlib/event.js";
import type { XWindow } from "../xlib/window.js";
import { colorsFor, type XmColors } from "../xm/colors.js";
import { XmALIGNMENT_BEGINNING, XmALIGNMENT_CENTER, XmSHADOW_OUT } from "../xm/constants.js";
import { clipped, inkOf, painterOf } from "../xm/drawing/ink.js";
import { drawShadows } from "../xm/drawing/shadows.js";
import { fontResources } from "../xm/strings/font-list.js";
import { TextLayout } from "../xm/strings/text-layout.js";
import { XmString } from "../xm/strings/xm-string.js";
import { XtAddEventHandler } from "../xt/api/events.js";
import { pathOf } from "../xt/names.js";
import {
  resource,
  type Resource,
  type Resources,
  type ResourceTable,
} from "../xt/resources/resource.js";
import { pixel } from "../xt/resources/types.js";
import { Shell } from "../xt/widgets/shell.js";
import type { Given, Widget } from "../xt/widgets/widget.js";
import type { Client } from "./client.js";

const EVENTS =
  X.ButtonPressMask |
  X.ButtonReleaseMask |
  X.PointerMotionMask |
  X.EnterWindowMask |
  X.LeaveWindowMask;

/** The room above and below a title, with its bevel. */
const TEXT_MARGIN = 2;

/** A colour whose default is worked out from one of the two backgrounds. */
function shade(
  className: string,
  of: "background" | "activeBackground",
  which: keyof XmColors,
): Resource<Pixel> {
  return resource(
    className,
    pixel,
    (widget: Widget & Record<typeof of, Pixel>) => colorsFor(widget.display, widget[of])[which],
  );
}

const resources = {
  background: resource("Background", pixel, 0xd3d3d3),
  foreground: shade("Foreground", "background", "foreground"),
  topShadowColor: shade("Background", "background", "topShadow"),
  bottomShadowColor: shade("Foreground", "background", "bottomShadow"),
  activeBackground: resource("Background", pixel, 0x5f9ea0),
  activeForeground: shade("Foreground", "activeBackground", "foreground"),
  activeTopShadowColor: shade("Background", "activeBackground", "topShadow"),
  activeBottomShadowColor: shade("Foreground", "activeBackground", "bottomShadow"),
  ...fontResources("label"),
};

export interface Decoration extends Omit<Resources<typeof resources>, "resource:background"> {}

/** What frames and icons share: a client, two sets of colours, and bevels and text drawn in them. */
export abstract class Decoration extends Shell {
  static override readonly resources: ResourceTable = resources;

  /** Set as soon as it has been created. */
  client!: Client;
  private isActive = false;

  /** The height of a line of text with its margins. */
  get barHeight(): number {
    return new TextLayout(XmString.parse("M"), this.fontList).height + 2 * TEXT_MARGIN;
  }

  protected get colors(): Record<"face" | "text" | "light" | "dark", Pixel> {
    const { isActive } = this;
    return {
      face: isActive ? this.activeBackground : this.background,
      text: isActive ? this.activeForeground : this.foreground,
      light: isActive ? this.activeTopShadowColor : this.topShadowColor,
      dark: isActive ? this.activeBottomShadowColor : this.bottomShadowColor,
    };
  }

  override initialize(given: Given): void {
    super.initialize(given);
    XtAddEventHandler(this as Widget, EVENTS, false, (_widget, _data, event) => {
      if (!this.client.manager.takesEvent(event)) this.handle(event);
    });
  }

  override usesButton(button: number): boolean {
    return button === X.Button1 || button === X.Button3;
  }

  /** It is realized as soon as it has been created, and has its window until it is destroyed. */
  requireWindow(): XWindow {
    if (!this.window) throw new Error(`${pathOf(this)} has no window`);
    return this.window;
  }

  showActive(isActive: boolean): void {
    if (isActive === this.isActive) return;
    this.isActive = isActive;
    this.requireWindow().background = this.colors.face;
    this.redraw();
  }

  /** What a double click at a point does, if anything. */
  abstract doubleClickAt(point: Point): (() => void) | undefined;

  protected abstract handle(event: XEvent): void;

  protected drawBevel(area: Rect, thickness: number = 1, type: number = XmSHADOW_OUT): void {
    const { light, dark } = this.colors;
    drawShadows(this.requireWindow(), inkOf(light), inkOf(dark), area, thickness, type);
  }

  /** In the middle of the box; or, if it does not fit, from its start. */
  protected drawText(text: string, box: Rect): void {
    const layout = new TextLayout(XmString.parse(text.replace(/\s/g, " ")), this.fontList);
    const room = inset(box, TEXT_MARGIN, 1);
    const painter = painterOf(this, clipped(inkOf(this.colors.text), room));
    const alignment = layout.width > room.width ? XmALIGNMENT_BEGINNING : XmALIGNMENT_CENTER;
    if (painter) layout.draw(painter, room.x, box.y + TEXT_MARGIN, room.width, alignment, false);
  }
}
