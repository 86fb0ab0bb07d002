import { rect, type Rect } from "../../render/rect.js";
import type { XWindow } from "../../xlib/window.js";
import type { Geometry } from "../geometry.js";
import { resource, type Resources, type ResourceTable } from "../resources/resource.js";
import { boolean, dimension, position } from "../resources/types.js";
import type { Accessible } from "./accessible.js";
import { Widget, type Given } from "./widget.js";
import { SENSITIVITY_CHANGED, SHOW_GEOMETRY, SHOW_MANAGED } from "./members.js";

const resources = {
  ancestorSensitive: resource(
    "Sensitive",
    boolean,
    ({ parent }: Widget): boolean => !(parent instanceof RectObj) || parent.isSensitive,
  ),
  x: resource("Position", position, 0),
  y: resource("Position", position, 0),
  width: resource("Width", dimension, 0),
  height: resource("Height", dimension, 0),
  borderWidth: resource("BorderWidth", dimension, 1),
  sensitive: resource("Sensitive", boolean, true),
};

export interface RectObj extends Resources<typeof resources> {}

/** An object with a place and a size, but no window of its own. */
export class RectObj extends Widget {
  static override readonly className: string = "Rect";
  static override readonly resources: ResourceTable = resources;

  /** Whether the parent lays it out. */
  isManaged = false;

  override get isSensitive(): boolean {
    return this.sensitive && this.ancestorSensitive;
  }

  /** The window that it is drawn in, once there is one. */
  get drawnIn(): XWindow | null {
    return this.parent instanceof RectObj ? this.parent.drawnIn : null;
  }

  /** Its place in the window that it is drawn in. */
  get bounds(): Rect {
    return rect(this.x + this.borderWidth, this.y + this.borderWidth, this.width, this.height);
  }

  override setValues(old: this, given: Given): boolean {
    if (this.isSensitive !== old.isSensitive) this[SENSITIVITY_CHANGED]();
    return super.setValues(old, given);
  }

  /** Runs when the parent has changed the size. */
  resize(): void {}

  /** The geometry that it would like, given what the parent has in mind. Omitted parts may stay. */
  queryGeometry(_intended: Partial<Geometry>): Partial<Geometry> {
    return {};
  }

  /** Runs when XtSetValues's request is met with a compromise. Returns what to ask for instead. */
  setValuesAlmost(_request: Partial<Geometry>, compromise: Partial<Geometry>): Partial<Geometry> {
    return compromise;
  }

  /** Undefined if a screen reader should pass over this widget to its children. */
  accessible(): Accessible | undefined {
    return undefined;
  }

  /** Has the whole widget cleared and drawn again, with the next frame. */
  redraw(): void {
    const window = this.drawnIn;
    if (window && (this.isManaged || window.owner === this))
      this.display.damage.add(window, this.bounds);
    this.display.ownerChanged(this);
  }

  /** @internal */
  [SENSITIVITY_CHANGED](): void {}

  /** @internal Makes the screen agree with the geometry fields; `before` is the old `bounds`. */
  [SHOW_GEOMETRY](before: Rect): void {
    const window = this.drawnIn;
    if (!window || !this.isManaged) return;
    this.display.damage.add(window, before);
    this.display.layoutChanged(window);
    this.redraw();
  }

  /** @internal Shows or hides it, as it has just been managed or unmanaged. */
  [SHOW_MANAGED](): void {
    const window = this.drawnIn;
    if (!window) return;
    this.display.damage.add(window, this.bounds);
    this.display.layoutChanged(window);
  }
}
