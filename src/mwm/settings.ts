import { XmEXPLICIT } from "../xm/constants.js";
import { VendorShell } from "../xm/shells/vendor-shell.js";
import { appOfDisplay } from "../xt/app-context.js";
import {
  resource,
  type Resources,
  type ResourceTable,
  type ResourceType,
} from "../xt/resources/resource.js";
import { boolean, cardinal, dimension, expected, pixmap } from "../xt/resources/types.js";
import { Widget } from "../xt/widgets/widget.js";
import { decorationList, functionList } from "./features.js";
import type { IconPlacement } from "./placement.js";
import { RESOURCE_CLASS, STANDS_FOR_APPLICATION } from "../xt/widgets/members.js";
import type { Size } from "../render/rect.js";
import { parentOf } from "../xt/names.js";

const iconPlacement: ResourceType<IconPlacement> = {
  name: "MwmIconPlacement",
  fromString(text) {
    const words = text.trim().toLowerCase();
    if (!/^((left|right)\s+(top|bottom)|(top|bottom)\s+(left|right))(\s+tight)?$/.test(words))
      expected("two sides, such as left bottom", text);
    return {
      isByRows: /^(left|right)/.test(words),
      isFromRight: words.includes("right"),
      isFromBottom: words.includes("bottom"),
      isTight: words.includes("tight"),
    };
  },
};

/** A size is in the units of the shell's geometry. */
const maximumSize: ResourceType<"vertical" | "horizontal" | Size | null> = {
  name: "MwmMaximumSize",
  fromString(text) {
    const word = text.trim().toLowerCase();
    if (word === "vertical" || word === "horizontal") return word;
    const [, width, height] =
      /^(\d{1,5})x(\d{1,5})$/.exec(word) ??
      expected("vertical, horizontal or a size such as 80x24", text);
    return { width: Number(width), height: Number(height) };
  },
};

const resources = {
  clientAutoPlace: resource("ClientAutoPlace", boolean, true),
  doubleClickTime: resource(
    "DoubleClickTime",
    cardinal,
    (widget: Widget) => widget.app.multiClickTime,
  ),
  frameBorderWidth: resource("FrameBorderWidth", dimension, 5),
  iconClick: resource("IconClick", boolean, true),
  iconPlacement: resource("IconPlacement", iconPlacement, "left bottom"),
  iconPlacementMargin: resource("IconPlacementMargin", dimension, 6),
  lowerOnIconify: resource("LowerOnIconify", boolean, true),
  moveThreshold: resource("MoveThreshold", dimension, 4),
  positionOnScreen: resource("PositionOnScreen", boolean, true),
  resizeBorderWidth: resource("ResizeBorderWidth", dimension, 7),
  resizeCursors: resource("ResizeCursors", boolean, true),
  startupKeyFocus: resource("StartupKeyFocus", boolean, true),
  transientDecoration: resource("TransientDecoration", decorationList, "menu title resizeh"),
  transientFunctions: resource("TransientFunctions", functionList, "-minimize -maximize"),
  wMenuButtonClick2: resource("WMenuButtonClick2", boolean, true),
};

export interface Settings extends Resources<typeof resources> {}

/** The window manager's own top shell, `mwm` of class `Mwm`. It is never shown. */
export class Settings extends VendorShell {
  static override readonly resources: ResourceTable = resources;

  /** @internal Its resources start with `Mwm`. */
  override get [STANDS_FOR_APPLICATION](): boolean {
    return true;
  }
}

const clientResources = {
  clientDecoration: resource("ClientDecoration", decorationList, "all"),
  clientFunctions: resource("ClientFunctions", functionList, "all"),
  focusAutoRaise: resource(
    "FocusAutoRaise",
    boolean,
    (widget: Widget) => parentOf(widget, Settings).keyboardFocusPolicy === XmEXPLICIT,
  ),
  iconImage: resource("IconImage", pixmap, 0),
  maximumClientSize: resource("MaximumClientSize", maximumSize, null),
  useClientIcon: resource("UseClientIcon", boolean, true),
};

export interface ClientSettings extends Resources<typeof clientResources> {}

/** The resources for one window, which are found under its shell's name or the application's class. */
export class ClientSettings extends Widget {
  static override readonly resources: ResourceTable = clientResources;

  override get [RESOURCE_CLASS](): string {
    return appOfDisplay(this.display).className;
  }
}
