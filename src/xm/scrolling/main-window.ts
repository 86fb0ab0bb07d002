import { rect, type Rect, type Size } from "../../render/rect.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateManagedWidget } from "../../xt/api/widgets.js";
import {
  negotiate,
  outerSize,
  preferredGeometry,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { pathOf, requireClass } from "../../xt/names.js";
import { changeManaged } from "../../xt/realize.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean, enumeration, widgetReference } from "../../xt/resources/types.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { SeparatorGadget } from "../buttons/separator.js";
import { isMenuBar } from "../core/in-menu.js";
import { hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import { scrolledConstraints } from "./child-type.js";
import * as Xm from "./constants.js";
import { ScrolledWindow } from "./scrolled-window.js";
import {
  ASSIGN_AREA,
  FORGET_CHILD,
  HAS_LAYOUT_CHANGED,
  LAY_OUT,
  LAY_OUT_WITHIN,
  MARGINS,
  NATURAL_SIZE,
  NEEDS_NEW_SIZE,
  PREFERRED_SIZE,
  SEPARATORS,
  SIZE_TO_SUIT,
  DEFAULT_CHILD_TYPE,
  WITH_MARGINS,
  SCROLLED_AREA,
} from "./members.js";
import { roleOf } from "../../xt/roles.js";
import { COMMAND_LINE } from "./roles.js";
import { shownIn, type SizeOf, placeOuter, clipOf } from "./scrolled-area.js";

const commandWindowLocation = enumeration("CommandWindowLocation", {
  command_above_workspace: Xm.XmCOMMAND_ABOVE_WORKSPACE,
  command_below_workspace: Xm.XmCOMMAND_BELOW_WORKSPACE,
});

const resources = {
  menuBar: resource("MenuBar", widgetReference, null),
  commandWindow: resource("CommandWindow", widgetReference, null),
  messageWindow: resource("MessageWindow", widgetReference, null),
  commandWindowLocation: resource(
    "CommandWindowLocation",
    commandWindowLocation,
    Xm.XmCOMMAND_ABOVE_WORKSPACE,
  ),
  mainWindowMarginWidth: resource("MainWindowMarginWidth", horizontalDimension, 0),
  mainWindowMarginHeight: resource("MainWindowMarginHeight", verticalDimension, 0),
  showSeparator: resource("ShowSeparator", boolean, false),
};

/** In the order of their separators' numbers. */
const AREAS = ["menuBar", "commandWindow", "messageWindow"] as const;

const AREA_TYPES = {
  menuBar: Xm.XmMENU_BAR,
  commandWindow: Xm.XmCOMMAND_WINDOW,
  messageWindow: Xm.XmMESSAGE_WINDOW,
};

const LAYOUT = Object.keys(resources) as (keyof typeof resources)[];

/** The size of a main window with nothing in it. */
const EMPTY_SIZE = 50;

/** The height of a work area for which no room is left. */
const CRAMPED_HEIGHT = 10;

export interface MainWindow extends Resources<typeof resources> {}

/** A scrolled window with a menu bar above it, a command area above or below, and a message area below. */
export class MainWindow extends ScrolledWindow {
  static override readonly className: string = "XmMainWindow";
  static override readonly resources: ResourceTable = resources;

  /** @internal */ [SEPARATORS]: readonly SeparatorGadget[] = [];
  #isManagingSeparators = false;

  override initialize(given: Given): void {
    const { width, height } = this;
    super.initialize(given);
    // Even an automatic main window takes its size from its contents.
    Object.assign(this, { width, height });
    // Managed until the first layout, which therefore happens even if the window is empty.
    this[SEPARATORS] = [1, 2, 3].map((number) =>
      XtCreateManagedWidget(`Separator${number}`, SeparatorGadget, this, {
        scrolledWindowChildType: Xm.XmSEPARATOR,
      }),
    );
  }

  override setValues(old: this, given: Given): boolean {
    // A child that has been given another area is no longer the work window by default.
    if (!given.has("workWindow") && AREAS.some((area) => this[area] === this.workWindow))
      this.workWindow = null;
    for (const area of AREAS) this.#takeOutOfClip(this[area], AREA_TYPES[area]);
    if (this.window) this.#manageSeparators();
    return super.setValues(old, given);
  }

  override changeManaged(): void {
    if (this.#isManagingSeparators) return;
    this.#manageSeparators();
    super.changeManaged();
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    const bar = shownIn(this, this.menuBar);
    const before = bar?.height ?? 0;
    const answer = super.geometryManager(child, request, isQueryOnly);
    // The menu bar may need another number of rows in the new width.
    const growth = bar && bar !== child ? bar.height - before : 0;
    if (growth !== 0 && negotiate(this, { height: Math.max(1, this.height + growth) }))
      this[LAY_OUT]();
    return answer;
  }

  override queryGeometry(): Partial<Geometry> {
    return {};
  }

  /** @internal */
  override [FORGET_CHILD](child: Widget): void {
    super[FORGET_CHILD](child);
    for (const area of AREAS) if (this[area] === child) this[area] = null;
  }

  /** @internal */
  protected override get [MARGINS](): Size {
    return { width: this.mainWindowMarginWidth, height: this.mainWindowMarginHeight };
  }

  /** @internal */
  protected override [HAS_LAYOUT_CHANGED](old: this): boolean {
    return super[HAS_LAYOUT_CHANGED](old) || hasChanged(this, old, LAYOUT);
  }

  /** @internal */
  protected override [NEEDS_NEW_SIZE](old: this): boolean {
    return super[NEEDS_NEW_SIZE](old) || hasChanged(this, old, LAYOUT);
  }

  /** @internal */
  protected override [DEFAULT_CHILD_TYPE](child: Widget): number {
    if (isMenuBar(child) && !this.menuBar) return Xm.XmMENU_BAR;
    return roleOf(child, COMMAND_LINE) ? Xm.XmCOMMAND_WINDOW : super[DEFAULT_CHILD_TYPE](child);
  }

  /** @internal */
  protected override [ASSIGN_AREA](child: RectObj, type: number): void {
    super[ASSIGN_AREA](child, type);
    for (const area of AREAS) if (type === AREA_TYPES[area]) this[area] ??= child;
  }

  /** @internal Once the children have been stretched, only they know what they need. */
  protected override [NATURAL_SIZE](): Size {
    return this[PREFERRED_SIZE](preferredGeometry);
  }

  /** @internal The work area decides the width; the others can only add to it. */
  protected override [SIZE_TO_SUIT](child: RectObj, wished: Geometry): Size {
    const sizeOf: SizeOf = (other) => (other === child ? wished : other);
    const isWork = child === this.workWindow;
    const scrolled = this[SCROLLED_AREA];
    const around = isWork ? scrolled.preferredSize(sizeOf) : undefined;
    const width = around ? around.width - scrolled.spareEdges(child) : outerSize(wished).width;
    return {
      width: Math.max(width + 2 * this[MARGINS].width, isWork ? 1 : this.width),
      height: super[SIZE_TO_SUIT](child, wished).height,
    };
  }

  /** @internal */
  protected override [PREFERRED_SIZE](sizeOf: SizeOf): Size {
    const { above, below } = this.#strips();
    const strips = [...above, ...below];
    let { width, height } = this[SCROLLED_AREA].preferredSize(sizeOf) ?? { width: 0, height: 0 };
    for (const strip of strips) {
      const size = outerSize(sizeOf(strip));
      if (!this.#isSeparator(strip)) width = Math.max(width, size.width);
      height += size.height;
    }
    const size = this[WITH_MARGINS]({ width, height });
    return { width: size.width || EMPTY_SIZE, height: size.height || EMPTY_SIZE };
  }

  /** @internal */
  protected override [LAY_OUT_WITHIN](area: Rect): void {
    const { above, below } = this.#strips();
    let top = area.y;
    let bottom = area.y + area.height;
    const place = (strip: RectObj, y: number, height: number): void =>
      placeOuter(
        strip,
        this.#isSeparator(strip)
          ? rect(0, y, this.width, height)
          : rect(area.x, y, area.width, height),
      );
    for (const strip of above) {
      const most = strip === this.commandWindow && bottom > top ? bottom - top : Infinity;
      const height = Math.min(most, this.#heightOf(strip, area.width));
      place(strip, top, height);
      top += height;
    }
    for (const strip of below.toReversed()) {
      const height = this.#heightOf(strip, area.width);
      bottom -= height;
      place(strip, bottom, height);
    }
    super[LAY_OUT_WITHIN](
      rect(area.x, top, area.width, bottom > top ? bottom - top : CRAMPED_HEIGHT),
    );
  }

  /** A child that was created without a type has been put in the clip window, with the work area. */
  #takeOutOfClip(child: Widget | null, type: number): void {
    const clip = clipOf(this);
    if (!(child instanceof RectObj) || child.parent !== clip) return;
    scrolledConstraints(child).scrolledWindowChildType = type;
    clip.giveBackChild(child);
  }

  /** A menu bar that is too narrow for its buttons wraps, and so grows taller. */
  #heightOf(strip: RectObj, width: number): number {
    if (this.#isSeparator(strip)) return strip.height;
    return outerSize(preferredGeometry(strip, { width: width - 2 * strip.borderWidth })).height;
  }

  #isSeparator(child: Widget): boolean {
    return child instanceof SeparatorGadget && this[SEPARATORS].includes(child);
  }

  /** What lies above the work area and below it, from the top down. */
  #strips(): { above: RectObj[]; below: RectObj[] } {
    const [first = null, second = null, third = null] = this[SEPARATORS];
    const isAbove = this.commandWindowLocation === Xm.XmCOMMAND_ABOVE_WORKSPACE;
    const shown = (...children: (Widget | null)[]): RectObj[] =>
      children.flatMap((child) => shownIn(this, child) ?? []);
    return {
      above: shown(this.menuBar, first, ...(isAbove ? [this.commandWindow, second] : [])),
      below: shown(...(isAbove ? [] : [second, this.commandWindow]), third, this.messageWindow),
    };
  }

  /** Each separator shows with its own area. */
  #manageSeparators(): void {
    const isShown = AREAS.map((area) => this.showSeparator && shownIn(this, this[area]));
    const wanted = this[SEPARATORS].filter((_, at) => isShown[at]);
    this.#isManagingSeparators = true;
    changeManaged(
      this[SEPARATORS].filter((separator) => !wanted.includes(separator)),
      wanted,
    );
    this.#isManagingSeparators = false;
  }
}

/** Names the children for each area. One that is null stays as it is. */
export function XmMainWindowSetAreas(
  widget: Widget,
  menuBar: Widget | null,
  commandWindow: Widget | null,
  horizontalScrollBar: Widget | null,
  verticalScrollBar: Widget | null,
  workWindow: Widget | null,
): void {
  const areas = { menuBar, commandWindow, horizontalScrollBar, verticalScrollBar, workWindow };
  XtSetValues(
    requireClass(widget, MainWindow, "XmMainWindowSetAreas"),
    Object.fromEntries(Object.entries(areas).filter(([, child]) => child)),
  );
}

function separatorGetter(number: number): (widget: Widget) => Widget {
  const caller = `XmMainWindowSep${number}`;
  return (widget) => {
    const separator = requireClass(widget, MainWindow, caller)[SEPARATORS][number - 1];
    if (!separator) throw new Error(`${caller}: ${pathOf(widget)} has not made its separators yet`);
    return separator;
  };
}

/** The separator below the menu bar. Like the others, it shows only with `showSeparator`. */
export const XmMainWindowSep1 = separatorGetter(1);
/** The separator between the command window and the work area. */
export const XmMainWindowSep2 = separatorGetter(2);
/** The separator above the message window. */
export const XmMainWindowSep3 = separatorGetter(3);

export const [
  /** Makes a MainWindow, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateMainWindow,
  /** Makes a MainWindow, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateMainWindow,
  /** Makes and manages a MainWindow, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedMainWindow,
] = creatorsOf(MainWindow);

/** Whether a widget is a MainWindow, or of a subclass. It narrows the type too. */
export const XmIsMainWindow = classTest(MainWindow);
export { MainWindow as xmMainWindowWidgetClass };
