import { WHITE, type Pixel } from "../render/color.js";
import { SCREEN_DEPTH, type Drawable, type Pixmap, type Target } from "../render/drawable.js";
import { boundsOf, contains, inset, rect, type Point, type Rect } from "../render/rect.js";
import { subtract } from "../render/region.js";
import type { Surface } from "../render/surfaces/surface.js";
import { ChildIndex, mappedWithin } from "./child-index.js";
import {
  ConfigureNotify,
  DestroyNotify,
  ForgetGravity,
  MapNotify,
  StructureNotifyMask,
  SubstructureNotifyMask,
  UnmapNotify,
} from "./constants.js";
import type { Display } from "./display.js";
import { XEvent } from "./event.js";
import type { ManagedWindow } from "./redirection.js";
import { ownPart, viewOf, type View } from "./visibility.js";

export interface WindowGeometry extends Rect {
  readonly borderWidth: number;
}

/** A colour, a tile, the parent's background, or whatever was there before. */
export type Background = Pixel | Pixmap | "parent" | "none";

const MOST_UNINDEXED_CHILDREN = 24;
const NO_CHILDREN: readonly XWindow[] = [];

/** A rectangle of the screen that can be drawn on and that receives events. */
export class XWindow implements Drawable {
  x: number;
  y: number;
  width: number;
  height: number;
  borderWidth: number;
  /** @internal */ background: Background = "none";
  /** @internal */ border: Pixel | Pixmap = WHITE;
  /** @internal Whether the contents survive a change of size. */
  bitGravity: number = ForgetGravity;
  /** @internal */ eventMask = 0;
  /** @internal Events that StructureNotifyMask selects but nobody uses, as bits `1 << type`. They are not sent. */
  ignoredTypes = 0;
  /** @internal Events that nobody here wants, but that must not go on to the parent. */
  doNotPropagateMask = 0;
  /** @internal A CSS cursor; undefined for the parent's. */
  cursor: string | undefined = undefined;
  /** @internal */ overrideRedirect = false;
  /** @internal */ isMapped = false;
  /** @internal */ isDestroyed = false;
  /** @internal The widget, to the layers that know of such things. */
  owner: object | undefined = undefined;
  /** @internal Set by the host, on the root or else on each top-level window. */
  surface: Surface | undefined = undefined;
  /** @internal */ view: View | undefined = undefined;
  /** @internal Set while a window manager controls this window. */
  managed: ManagedWindow | undefined = undefined;
  private stack: XWindow[] | undefined = undefined;
  private index: ChildIndex | undefined = undefined;

  /** @internal */
  constructor(
    readonly display: Display,
    public parent: XWindow | null,
    geometry: WindowGeometry,
  ) {
    ({
      x: this.x,
      y: this.y,
      width: this.width,
      height: this.height,
      borderWidth: this.borderWidth,
    } = geometry);
    if (!parent) return;
    (parent.stack ??= []).push(this);
    parent.index = undefined;
  }

  get depth(): number {
    return SCREEN_DEPTH;
  }

  /** @internal From the bottom of the stack to the top. */
  get children(): readonly XWindow[] {
    return this.stack ?? NO_CHILDREN;
  }

  /** @internal */
  get isViewable(): boolean {
    return this.isMapped && (this.parent?.isViewable ?? true);
  }

  /** @internal The window and its border, in the parent's coordinates. */
  outerBounds(): Rect {
    return rect(
      this.x,
      this.y,
      this.width + 2 * this.borderWidth,
      this.height + 2 * this.borderWidth,
    );
  }

  /** @internal Where the window's own 0,0 is on the root. */
  rootOrigin(): Point {
    const { x, y } = this.parent?.rootOrigin() ?? { x: 0, y: 0 };
    return { x: x + this.x + this.borderWidth, y: y + this.y + this.borderWidth };
  }

  /** @internal Whether `other` is this window or lies within it. */
  encloses(other: XWindow | null): boolean {
    while (other && other !== this) other = other.parent;
    return other === this;
  }

  /** @internal The mapped children that touch `area`, from the bottom up. */
  childrenWithin(area: Rect): XWindow[] {
    if (this.children.length <= MOST_UNINDEXED_CHILDREN) return mappedWithin(this.children, area);
    return (this.index ??= new ChildIndex(this.children)).within(area);
  }

  /** @internal The deepest window at a point in this one's coordinates. */
  windowAt(x: number, y: number): XWindow {
    if (this.parent && !contains(boundsOf(this), x, y)) return this;
    const child = this.childrenWithin(rect(x, y, 1, 1)).at(-1);
    return (
      child?.windowAt(x - child.x - child.borderWidth, y - child.y - child.borderWidth) ?? this
    );
  }

  target(includeInferiors: boolean): Target | undefined {
    // Backgrounds that are still owed must go down first, or they would erase this drawing.
    this.display.damage.paintBackgrounds();
    const view = viewOf(this);
    if (!view) return undefined;
    const clip = includeInferiors ? view.inside : ownPart(this, view);
    return {
      surface: view.surface,
      x: view.x,
      y: view.y,
      clip: this.display.damage.confine(this, clip),
    };
  }

  /** @internal Asks to be shown. This request and the next three go to the window manager, if there is one. */
  map(): void {
    const { root, manager } = this.display;
    if (this.parent === root && !this.isDestroyed) this.managed ??= manager?.adopt(this);
    if (this.managed) this.managed.map();
    else this.show();
  }

  /** @internal */
  unmap(): void {
    if (this.managed) this.managed.unmap();
    else this.hide();
  }

  /** @internal */
  configure(changes: Partial<WindowGeometry>): void {
    if (this.managed) this.managed.configure(changes);
    else this.place(changes);
  }

  /** @internal */
  restack(onTop: boolean): void {
    if (this.managed) this.managed.restack(onTop);
    else if (this.parent) this.stackAt(onTop ? this.parent.children.length - 1 : 0);
  }

  /** @internal */
  show(): void {
    if (this.isMapped || this.isDestroyed) return;
    this.isMapped = true;
    this.notifyStructure(MapNotify);
    this.damageAll();
  }

  /** @internal */
  hide(): void {
    if (!this.isMapped || !this.parent) return;
    this.isMapped = false;
    this.notifyStructure(UnmapNotify);
    this.display.damage.addUncovered(this.parent, [this.outerBounds()]);
    this.display.pointer.releaseIfUnviewable();
    this.display.keyboard.releaseIfUnviewable();
  }

  /** @internal */
  place(changes: Partial<WindowGeometry>): void {
    const {
      x = this.x,
      y = this.y,
      width = this.width,
      height = this.height,
      borderWidth = this.borderWidth,
    } = changes;
    const hasMoved = x !== this.x || y !== this.y || borderWidth !== this.borderWidth;
    if (!this.parent || (!hasMoved && width === this.width && height === this.height)) return;
    const before = this.outerBounds();
    const inside = boundsOf(this);
    const isSliding =
      width === this.width && height === this.height && borderWidth === this.borderWidth;
    const formerView = isSliding ? this.display.damage.viewWorthCopying(this) : undefined;
    Object.assign(this, { x, y, width, height, borderWidth });
    this.parent.index = undefined;
    this.notifyStructure(ConfigureNotify);
    if (!this.isViewable) return;

    const { damage } = this.display;
    damage.addUncovered(this.parent, subtract([before], [this.outerBounds()]));
    if (formerView) return damage.copyAfterMove(this, formerView);
    if (hasMoved || borderWidth > 0) return this.damageAll();
    damage.addUncovered(this, subtract([boundsOf(this)], [inside]));
    if (this.bitGravity === ForgetGravity) damage.add(this, boundsOf(this));
  }

  /** @internal Puts it above `level` of its siblings. */
  stackAt(level: number): void {
    const siblings = this.parent?.stack;
    if (!this.parent || !siblings || siblings[level] === this || this.isDestroyed) return;
    siblings.splice(siblings.indexOf(this), 1);
    siblings.splice(level, 0, this);
    this.parent.index = undefined;
    this.notifyStructure(ConfigureNotify);
    if (this.isMapped) this.display.damage.addUncovered(this.parent, [this.outerBounds()]);
  }

  /** @internal */
  destroy(): void {
    if (this.isDestroyed || !this.parent) return;
    this.unmap();
    this.leaveParent();
    this.markDestroyed();
  }

  /** @internal Hides it, and moves it to the top of another window's children. */
  reparent(parent: XWindow): void {
    this.hide();
    this.leaveParent();
    this.parent = parent;
    (parent.stack ??= []).push(this);
    parent.index = undefined;
  }

  /** @internal Sends a ConfigureNotify even if nothing has changed within the parent, as when a frame moves. */
  reportGeometry(): void {
    this.notifyStructure(ConfigureNotify);
  }

  /** @internal Has the window, its border and all within it painted again. */
  damageAll(): void {
    this.display.damage.addUncovered(this, [inset(boundsOf(this), 0 - this.borderWidth)]);
  }

  private leaveParent(): void {
    const { parent } = this;
    if (!parent?.stack) throw new Error("The root window has no parent to leave");
    parent.stack.splice(parent.stack.lastIndexOf(this), 1);
    parent.index = undefined;
  }

  private markDestroyed(): void {
    for (const child of this.children) child.markDestroyed();
    this.isDestroyed = true;
    this.isMapped = false;
    this.notifyStructure(DestroyNotify);
    this.display.pointer.passiveGrabs.forget(this);
    this.display.keyboard.passiveGrabs.forget(this);
    const { managed } = this;
    this.managed = undefined;
    managed?.forget();
  }

  private notifyStructure(type: number): void {
    const { display, parent } = this;
    display.layoutChanged(this);
    const isWanted = this.eventMask & StructureNotifyMask && !(this.ignoredTypes & (1 << type));
    if (!isWanted && !((parent?.eventMask ?? 0) & SubstructureNotifyMask)) return;
    const fields = {
      x: this.x,
      y: this.y,
      width: this.width,
      height: this.height,
      border_width: this.borderWidth,
    };
    if (isWanted) display.enqueue(new XEvent(type, this, fields));
    if (parent && parent.eventMask & SubstructureNotifyMask) {
      display.enqueue(new XEvent(type, parent, { ...fields, subwindow: this }));
    }
  }
}
