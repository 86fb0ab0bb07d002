import type { Display } from "../xlib/display.js";
import { appOfDisplay } from "../xt/app-context.js";
import { createRootObject } from "../xt/create.js";
import { resource, type Resources, type ResourceTable } from "../xt/resources/resource.js";
import { boolean, enumeration, int, pointer } from "../xt/resources/types.js";
import { Widget } from "../xt/widgets/widget.js";
import { XmEXTERNAL_HIGHLIGHT, XmINTERNAL_HIGHLIGHT, XmVersion } from "./constants.js";
import { classTest } from "./creators.js";
import { RESOURCE_CLASS } from "../xt/widgets/members.js";

const emphasis = enumeration("DefaultButtonEmphasis", {
  external_highlight: XmEXTERNAL_HIGHLIGHT,
  internal_highlight: XmINTERNAL_HIGHLIGHT,
});

const resources = {
  defaultButtonEmphasis: resource("DefaultButtonEmphasis", emphasis, XmEXTERNAL_HIGHLIGHT),
  enableButtonTab: resource("EnableButtonTab", boolean, false),
  enableEtchedInMenu: resource("EnableEtchedInMenu", boolean, false),
  enableThinThickness: resource("EnableThinThickness", boolean, false),
  enableToggleColor: resource("EnableToggleColor", boolean, false),
  enableToggleVisual: resource("EnableToggleVisual", boolean, false),
  motifVersion: resource("MotifVersion", int, XmVersion),
  userData: resource("UserData", pointer, null),
};

export interface XmDisplay extends Resources<typeof resources> {}

/** Holds the settings that apply to a whole display, among them those of CDE's look. */
export class XmDisplay extends Widget {
  static override readonly className: string = "XmDisplay";
  static override readonly resources: ResourceTable = resources;

  /** @internal Its resources are written like the application's own. */
  override get [RESOURCE_CLASS](): string {
    return this.app.className;
  }
}

class DisplayObject {
  readonly widget: XmDisplay;

  constructor(display: Display) {
    const app = appOfDisplay(display);
    this.widget = createRootObject(app, app.name, XmDisplay);
  }
}

/** The object that holds Motif's resources for a whole display. It is made on first use. */
export function XmGetXmDisplay(display: Display): XmDisplay {
  return display.extension(DisplayObject).widget;
}

/** Whether a widget is a XmDisplay, or of a subclass. It narrows the type too. */
export const XmIsDisplay = classTest(XmDisplay);

export function lookOf({ display }: Widget): XmDisplay {
  return XmGetXmDisplay(display);
}

/** The default for shadows and highlights. */
export function usualThickness(widget: Widget): number {
  return lookOf(widget).enableThinThickness ? 1 : 2;
}
