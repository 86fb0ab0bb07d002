import type { Size } from "../../render/rect.js";
import { ConfigureNotify, StructureNotifyMask } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import type { XWindow } from "../../xlib/window.js";
import { callbackList } from "../callbacks.js";
import { XtGeometryNo, XtGeometryYes } from "../geometry-results.js";
import { configure, type Geometry, type GeometryAnswer } from "../geometry.js";
import {
  resource,
  type Resources,
  type ResourceTable,
  type ResourceType,
} from "../resources/resource.js";
import { boolean, expected, opaque, string } from "../resources/types.js";
import { Composite } from "./composite.js";
import { Core } from "./core.js";
import type { RectObj } from "./rect-obj.js";
import type { Given, Widget } from "./widget.js";
import {
  APPLICATION_CLASS,
  EVENT_MASK,
  GRAB_KIND,
  IGNORED_EVENT_TYPES,
  NOTICE,
  PARENT_WINDOW,
  RESOURCE_CLASS,
  SHOW_GEOMETRY,
  SIZE_OF_GEOMETRY,
  STANDS_FOR_APPLICATION,
} from "./members.js";

const GEOMETRY =
  /^=?(?:(\d{1,5})?(?:[xX](\d{1,5}))?)(?:([-+])([-+]?\d{1,5})([-+])([-+]?\d{1,5}))?$/;

const geometryString: ResourceType<string | null> = {
  ...string,
  fromString: (text) =>
    GEOMETRY.test(text.trim()) ? text.trim() : expected("a geometry such as 300x200+10+10", text),
};

const resources = {
  allowShellResize: resource("AllowShellResize", boolean, false),
  geometry: resource("Geometry", geometryString, null),
  createPopupChildProc: resource(
    "CreatePopupChildProc",
    opaque<((shell: Widget) => void) | null>("Function"),
    null,
  ),
  saveUnder: resource("SaveUnder", boolean, false),
  /** The call data is the kind of grab. */
  popupCallback: callbackList<number>(),
  popdownCallback: callbackList<number>(),
  overrideRedirect: resource("OverrideRedirect", boolean, false),
};

export interface Shell extends Resources<typeof resources> {}

/** A widget whose window is a child of the root. It holds one child, at its own size. */
export class Shell extends Composite {
  static override readonly className: string = "Shell";
  static override readonly resources: ResourceTable = {
    ...resources,
    // A popup hears nothing of its parent's sensitivity, so it could never recover from a false start.
    ancestorSensitive: resource("Sensitive", boolean, true),
  };

  /** @internal The kind of grab, while it is popped up. */
  [GRAB_KIND]: number | undefined = undefined;
  /** @internal The application class, for a shell without a parent. */
  [APPLICATION_CLASS]: string | undefined = undefined;
  #hasReadGeometry = false;

  /** @internal */
  override get [RESOURCE_CLASS](): string {
    return this[APPLICATION_CLASS] ?? super[RESOURCE_CLASS];
  }

  /** @internal Whether, at the top of a tree, it has the application's class in resource files. */
  get [STANDS_FOR_APPLICATION](): boolean {
    return false;
  }

  /** The child that fills the shell. */
  get child(): RectObj | undefined {
    return this.managedChildren[0];
  }

  /** @internal A shell follows its window, whatever its translations ask for. */
  protected override [IGNORED_EVENT_TYPES](): number {
    return 0;
  }

  override realize(): void {
    this.#readGeometry();
    this.width ||= 1;
    this.height ||= 1;
    const { child } = this;
    // Showing the child's colour keeps a resize from flashing white.
    if (child instanceof Core) this.background = child.background;
    super.realize();
    this.window!.overrideRedirect = this.overrideRedirect;
  }

  override setValues(old: this, given: Given): boolean {
    if (this.window) this.window.overrideRedirect = this.overrideRedirect;
    return super.setValues(old, given);
  }

  override changeManaged(): void {
    const { child } = this;
    if (child && !this.window) {
      this.width ||= child.width;
      this.height ||= child.height;
      this.#readGeometry();
    }
    this.resize();
  }

  override resize(): void {
    const { child, width, height } = this;
    if (child)
      configure(child, { x: 0 - child.borderWidth, y: 0 - child.borderWidth, width, height });
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    if (
      (this.window && !this.allowShellResize) ||
      request.x !== undefined ||
      request.y !== undefined
    )
      return XtGeometryNo;
    if (isQueryOnly) return XtGeometryYes;
    ({ width: this.width = this.width, height: this.height = this.height } = request);
    child.x = child.y = 0 - (request.borderWidth ?? child.borderWidth);
    this[SHOW_GEOMETRY]();
    return XtGeometryYes;
  }

  /** @internal */
  override [EVENT_MASK](): number {
    return super[EVENT_MASK]() | StructureNotifyMask;
  }

  /** @internal The host or a window manager has the last word on a shell's geometry. */
  override [NOTICE](event: XEvent): void {
    if (event.type !== ConfigureNotify || event.subwindow || !this.window) return;
    const { width, height, borderWidth } = this.window;
    // Within a frame, the window's own position says nothing of where it is on the screen.
    const { x, y } = this.window.rootOrigin();
    configure(this, { x: x - borderWidth, y: y - borderWidth, width, height });
  }

  /** @internal */
  protected override [PARENT_WINDOW](): XWindow {
    return this.display.root;
  }

  /** @internal The size in pixels that the `geometry` resource's numbers stand for. */
  [SIZE_OF_GEOMETRY]({ width = this.width, height = this.height }: Partial<Size>): Size {
    return { width, height };
  }

  #readGeometry(): void {
    const match = !this.#hasReadGeometry && this.geometry && GEOMETRY.exec(this.geometry);
    this.#hasReadGeometry = true;
    if (!match) return;
    const [, width, height, xSign, x, ySign, y] = match;
    const size = this[SIZE_OF_GEOMETRY]({
      width: Number(width) || undefined,
      height: Number(height) || undefined,
    });
    this.width = size.width || this.width;
    this.height = size.height || this.height;
    if (!xSign) return;
    const { root } = this.display;
    this.x = xSign === "+" ? Number(x) : root.width - this.width - 2 * this.borderWidth - Number(x);
    this.y =
      ySign === "+" ? Number(y) : root.height - this.height - 2 * this.borderWidth - Number(y);
  }
}

/** A shell that no window manager frames, as for a menu. */
export class OverrideShell extends Shell {
  static override readonly className: string = "OverrideShell";
  static override readonly resources: ResourceTable = {
    saveUnder: resource("SaveUnder", boolean, true),
    overrideRedirect: resource("OverrideRedirect", boolean, true),
  };
}
