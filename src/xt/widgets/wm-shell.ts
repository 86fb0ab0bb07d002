import type { Point, Size } from "../../render/rect.js";
import * as X from "../../xlib/constants.js";
import {
  resource,
  type Resource,
  type Resources,
  type ResourceTable,
} from "../resources/resource.js";
import { bool, boolean, enumeration, int, pixmap, string } from "../resources/types.js";
import type { Accessible } from "./accessible.js";
import { Shell } from "./shell.js";
import type { Given } from "./widget.js";
import { ALLOWED_SIZE, DEFAULT_TITLE, SIZE_OF_GEOMETRY } from "./members.js";

export const XtUnspecifiedShellInt = -1;

function sizeHintResource(className: string): Resource<number> {
  return resource(className, int, XtUnspecifiedShellInt);
}

const gravity = enumeration("Gravity", {
  unspecified: XtUnspecifiedShellInt,
  NorthWest: X.NorthWestGravity,
  North: X.NorthGravity,
  NorthEast: X.NorthEastGravity,
  West: X.WestGravity,
  Center: X.CenterGravity,
  East: X.EastGravity,
  SouthWest: X.SouthWestGravity,
  South: X.SouthGravity,
  SouthEast: X.SouthEastGravity,
  Static: X.StaticGravity,
});

const resources = {
  title: resource("Title", string, null),
  transient: resource("Transient", boolean, false),
  baseWidth: sizeHintResource("BaseWidth"),
  baseHeight: sizeHintResource("BaseHeight"),
  winGravity: resource("WinGravity", gravity, XtUnspecifiedShellInt),
  minWidth: sizeHintResource("MinWidth"),
  minHeight: sizeHintResource("MinHeight"),
  maxWidth: sizeHintResource("MaxWidth"),
  maxHeight: sizeHintResource("MaxHeight"),
  widthInc: sizeHintResource("WidthInc"),
  heightInc: sizeHintResource("HeightInc"),
  minAspectX: sizeHintResource("MinAspectX"),
  minAspectY: sizeHintResource("MinAspectY"),
  maxAspectX: sizeHintResource("MaxAspectX"),
  maxAspectY: sizeHintResource("MaxAspectY"),
  input: resource("Input", bool, true),
  initialState: resource(
    "InitialState",
    enumeration("InitialState", { NormalState: X.NormalState, IconicState: X.IconicState }),
    X.NormalState,
  ),
  iconPixmap: resource("IconPixmap", pixmap, 0),
  iconMask: resource("IconMask", pixmap, 0),
  iconX: sizeHintResource("IconX"),
  iconY: sizeHintResource("IconY"),
};

function fitAxis(length: number, least: number, most: number, base: number, step: number): number {
  const start = Math.max(0, base < 0 ? least : base);
  const bounded = Math.max(1, least, Math.min(length, most < 0 ? Infinity : most));
  return step > 0 && bounded > start
    ? Math.max(1, least, bounded - ((bounded - start) % step))
    : bounded;
}

export interface WMShell extends Resources<typeof resources> {}

/** A shell with a title and the other hints that a window manager reads. */
export class WMShell extends Shell {
  static override readonly className: string = "WMShell";
  static override readonly resources: ResourceTable = resources;

  override initialize(given: Given): void {
    super.initialize(given);
    this.title ??= this[DEFAULT_TITLE]();
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    // By then, any geometry that was set together with the hints has been settled.
    this.app.whenSafe(() => this.window?.managed?.hintsChanged());
    return redraw;
  }

  override accessible(): Accessible {
    return { role: this.parent ? "dialog" : "group", name: this.title ?? this.name };
  }

  /** @internal The size nearest to `size` that the size hints allow. If just one axis is being `dragged`, the other gives way to it. */
  [ALLOWED_SIZE](size: Size, dragged: Point = { x: 0, y: 0 }): Size {
    return this.#withinBounds(this.#withinAspects(this.#withinBounds(size), dragged));
  }

  /** @internal */
  protected [DEFAULT_TITLE](): string {
    return this.app.name;
  }

  /** @internal A geometry counts increments beyond the base size, or else the least, as a terminal's counts characters. */
  override [SIZE_OF_GEOMETRY](counts: Partial<Size>): Size {
    const hasBase = Math.max(this.baseWidth, this.baseHeight) >= 0;
    const hasLeast = Math.max(this.minWidth, this.minHeight) >= 0;
    const sideOf = (side: "width" | "height", name: "Width" | "Height"): number => {
      const count = counts[side];
      if (count === undefined) return this[side];
      // A hint that is given for one side alone is filled in for the other.
      const orElse = (hint: number, otherwise: number): number => (hint < 0 ? otherwise : hint);
      const least = orElse(this[`min${name}`], Number(hasLeast));
      const base = hasBase ? orElse(this[`base${name}`], 0) : least;
      const step = Math.max(1, this[`${side}Inc`]);
      return Math.min(Math.max(base + count * step, least), orElse(this[`max${name}`], Infinity));
    };
    return { width: sideOf("width", "Width"), height: sideOf("height", "Height") };
  }

  #withinBounds({ width, height }: Size): Size {
    return {
      width: fitAxis(width, this.minWidth, this.maxWidth, this.baseWidth, this.widthInc),
      height: fitAxis(height, this.minHeight, this.maxHeight, this.baseHeight, this.heightInc),
    };
  }

  /** Shortens the side that is too long; or, if that one is being dragged or at its least, lengthens the other. */
  #withinAspects({ width, height }: Size, dragged: Point): Size {
    const ratio = (x: number, y: number, otherwise: number): number =>
      x > 0 && y > 0 ? x / y : otherwise;
    const least = ratio(this.minAspectX, this.minAspectY, 0);
    const most = ratio(this.maxAspectX, this.maxAspectY, Infinity);
    if (width > height * most) {
      if (!dragged.x || dragged.y) width = Math.max(this.minWidth, Math.round(height * most));
      height = Math.max(height, Math.floor(width / most));
    } else if (width < height * least) {
      if (!dragged.y || dragged.x) height = Math.max(this.minHeight, Math.round(width / least));
      width = Math.max(width, Math.floor(height * least));
    }
    return { width, height };
  }
}
