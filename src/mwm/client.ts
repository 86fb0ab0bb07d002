import { isSamePoint, moved, rect, type Point, type Rect, type Size } from "../render/rect.js";
import * as X from "../xlib/constants.js";
import type { ManagedWindow } from "../xlib/redirection.js";
import type { WindowGeometry, XWindow } from "../xlib/window.js";
import * as Mwm from "../xm/shells/constants.js";
import { TopLevelShell } from "../xm/shells/top-level-shell.js";
import { VendorShell } from "../xm/shells/vendor-shell.js";
import { createWidget } from "../xt/create.js";
import { destroy } from "../xt/destroy.js";
import { configure } from "../xt/geometry.js";
import { realize } from "../xt/realize.js";
import type { WidgetClass } from "../xt/widgets/widget.js";
import type { WMShell } from "../xt/widgets/wm-shell.js";
import type { Decoration } from "./decoration.js";
import { blockerOf, isModal, ownersOf } from "./family.js";
import { agreedDecorations, decorationsOfHint, EVERYTHING, functionsOfHint } from "./features.js";
import { extentsOf, framed, unframed, type Extents } from "./frame-layout.js";
import { Frame } from "./frame.js";
import { Icon } from "./icon.js";
import type { WindowManager } from "./manager.js";
import {
  cascaded,
  centeredOver,
  gravityOfGeometry,
  gravityShift,
  keptInReach,
  keptWithin,
} from "./placement.js";
import { ClientSettings } from "./settings.js";
import { ALLOWED_SIZE, SIZE_OF_GEOMETRY } from "../xt/widgets/members.js";

const POINTER_EVENTS = X.ButtonPressMask | X.ButtonReleaseMask | X.PointerMotionMask;

/** A shell's window in the manager's care: its state, its frame and its icon. */
export class Client implements ManagedWindow {
  readonly settings: ClientSettings;
  state: number = X.WithdrawnState;
  /** Undefined for the window that the host embeds. */
  frame: Frame | undefined;
  icon: Icon | undefined;
  /** The window that took this one with it when it left the screen. */
  hiddenWith: Client | undefined;
  /** When it was last mapped, and last raised, on the manager's count. Lowering gives a negative. */
  mappedAt = 0;
  raisedAt = 0;
  /** Where it was before it was maximized. */
  private normalBox: Rect | undefined;

  constructor(
    readonly manager: WindowManager,
    readonly shell: WMShell,
    readonly window: XWindow,
  ) {
    this.settings = createWidget(shell.name, ClientSettings, manager.settings, new Map());
  }

  get title(): string {
    return this.shell.title ?? this.shell.name;
  }

  /** Motif's hints, which a plain WMShell lacks. */
  get hints(): Partial<VendorShell> {
    return this.shell instanceof VendorShell ? this.shell : {};
  }

  get functions(): number {
    const { shell, settings, manager } = this;
    if (!this.frame) return 0;
    const isRigid =
      shell.maxWidth > 0 &&
      shell.maxHeight > 0 &&
      shell.maxWidth <= shell.minWidth &&
      shell.maxHeight <= shell.minHeight;
    return (
      settings.clientFunctions &
      functionsOfHint(this.hints.mwmFunctions ?? -1) &
      (shell.transient ? manager.settings.transientFunctions : EVERYTHING) &
      ~(isRigid ? Mwm.MWM_FUNC_RESIZE | Mwm.MWM_FUNC_MAXIMIZE : 0)
    );
  }

  get decorations(): number {
    const wishes = [
      this.settings.clientDecoration,
      decorationsOfHint(this.hints.mwmDecorations ?? -1),
      this.shell.transient ? this.manager.settings.transientDecoration : EVERYTHING,
    ];
    return agreedDecorations(wishes, this.functions);
  }

  get extents(): Extents {
    return this.frame ? extentsOf(this.frame.style) : { top: 0, side: 0 };
  }

  /** The window's place on the root. */
  get box(): Rect {
    return { ...this.window.rootOrigin(), width: this.window.width, height: this.window.height };
  }

  get isIconic(): boolean {
    return this.state === X.IconicState;
  }

  get isMaximized(): boolean {
    return this.normalBox !== undefined;
  }

  /** Whether the window or its icon belongs on the screen. */
  get isShown(): boolean {
    return this.state !== X.WithdrawnState && !this.hiddenWith;
  }

  get isBlocked(): boolean {
    return blockerOf(this) !== undefined;
  }

  /** The child of the root that stands for it now. */
  get topLevel(): XWindow {
    return (this.isIconic ? this.icon : this.frame)?.window ?? this.window;
  }

  map(): void {
    if (this.state === X.NormalState && !this.hiddenWith) return;
    const isNew = this.state === X.WithdrawnState;
    if (isNew) this.frameAndPlace();
    const startsIconic = isNew && this.frame && this.shell.initialState === X.IconicState;
    this.setState(startsIconic ? X.IconicState : X.NormalState, isNew);
  }

  unmap(): void {
    if (this.state !== X.WithdrawnState) this.setState(X.WithdrawnState);
  }

  iconify(): boolean {
    if (this.frame && this.state === X.NormalState) this.setState(X.IconicState);
    return this.isIconic;
  }

  configure(changes: Partial<WindowGeometry>): void {
    if (!this.frame) return this.window.place(changes);
    const { box } = this;
    const { x = box.x, y = box.y, width = box.width, height = box.height } = changes;
    const shift = gravityShift(this.shell.winGravity, this.extents);
    if (width !== box.width || height !== box.height) this.normalBox = undefined;
    const wanted = rect(x, y, width, height);
    this.setBox(moved(wanted, x === box.x ? 0 : shift.x, y === box.y ? 0 : shift.y));
  }

  restack(onTop: boolean): void {
    if (onTop) this.manager.raise(this);
    else this.manager.lower(this);
  }

  hintsChanged(): void {
    if (this.frame) this.setBox(this.box);
    for (const decoration of [this.frame, this.icon]) decoration?.redraw();
    this.manager.settle();
  }

  forget(): void {
    this.manager.release(this);
    for (const widget of [this.frame, this.icon, this.settings]) if (widget) destroy(widget);
  }

  /** For what is only ever done to a framed window. */
  requireFrame(): Frame {
    if (!this.frame) throw new Error(`The window "${this.title}" has no frame`);
    return this.frame;
  }

  /** Moves and sizes the window, within its hints, and fits the frame around it. */
  setBox(wanted: Rect): void {
    const { window, shell, extents } = this;
    const box = { ...wanted, ...shell[ALLOWED_SIZE](wanted) };
    const hasChanged =
      !isSamePoint(box, this.box) || box.width !== shell.width || box.height !== shell.height;
    configure(this.requireFrame(), framed(box, extents));
    window.place({ ...box, x: extents.side, y: extents.top, borderWidth: 0 });
    // The shell sends its position with every request, so that must never be stale.
    shell.x = box.x;
    shell.y = box.y;
    if (hasChanged) window.reportGeometry();
  }

  /** Moves the window or its icon, as far as leaves it in reach. The point is the frame's corner. */
  moveTo({ x, y }: Point): void {
    const { width, height } = this.topLevel;
    const box = keptInReach(rect(x, y, width, height), this.shell.display.visibleArea());
    if (this.isIconic) this.ensureIcon().moveTo(box);
    else this.setBox(unframed(box, this.extents));
  }

  /** A size of the user's choosing is the window's normal one from then on. */
  resizeTo(box: Rect): void {
    if (this.normalBox) this.requireFrame().redraw();
    this.normalBox = undefined;
    this.setBox(box);
  }

  maximize(): void {
    const { box, shell } = this;
    const room = unframed(shell.display.visibleArea(), this.extents);
    const size = shell[ALLOWED_SIZE](this.maximumSize(room));
    this.normalBox ??= box;
    this.setBox(keptWithin({ ...box, ...size }, room));
    this.requireFrame().redraw();
  }

  /** Undoes minimizing, or else maximizing. */
  restore(): void {
    if (this.isIconic) return this.map();
    if (this.normalBox) this.resizeTo(this.normalBox);
    this.fitToScreen();
  }

  fitToScreen(): void {
    if (!this.frame || this.state === X.WithdrawnState) return;
    const area = this.shell.display.visibleArea();
    if (this.isIconic) this.ensureIcon().place();
    if (this.isMaximized) this.maximize();
    else
      this.setBox(
        unframed(keptInReach(this.frame.requireWindow().outerBounds(), area), this.extents),
      );
  }

  /** Of its own window, its frame and its icon: those that should now be mapped, or with false those that should not. */
  windowsToBeMapped(isMapped: boolean): XWindow[] {
    const wanted = [
      [this.window, this.state === X.NormalState],
      [this.frame?.window, this.isShown && !this.isIconic],
      [this.icon?.window, this.isShown && this.isIconic],
    ] as const;
    return wanted.flatMap(([window, isWanted]) =>
      window && isWanted === isMapped ? [window] : [],
    );
  }

  private setState(state: number, isNew: boolean = false): void {
    const { manager, shell } = this;
    this.state = state;
    this.hiddenWith = undefined;
    if (shell instanceof TopLevelShell && state !== X.WithdrawnState) shell.iconic = this.isIconic;
    if (this.isIconic) this.ensureIcon().place();
    // Dialogs go and come back with their window; but a modal one out of sight could not be answered.
    const takesDialogs = this.isIconic || (state === X.WithdrawnState && !shell.transient);
    for (const other of manager.clients) {
      if (state === X.NormalState && other.hiddenWith === this) other.hiddenWith = undefined;
      else if (takesDialogs && other.isShown && ownersOf(other).includes(this) && !isModal(other))
        other.hiddenWith = this;
    }
    manager.stateChanged(this, isNew);
  }

  /** Gives it a frame if it needs one, and a place on the screen. */
  private frameAndPlace(): void {
    const { window, shell, manager } = this;
    const { display } = shell;
    if (!this.frame && display.embeds(window)) return;
    let { box } = this;
    if (!this.frame) {
      this.frame = this.decorate("client", Frame);
      window.reparent(this.frame.requireWindow());
      window.doNotPropagateMask |= POINTER_EVENTS;
      box = this.firstPlace({ ...box, ...shell[ALLOWED_SIZE](box) });
    }
    const room = unframed(display.visibleArea(), this.extents);
    this.setBox(manager.settings.positionOnScreen ? keptWithin(box, room) : box);
  }

  private firstPlace(box: Rect): Rect {
    const { shell, manager, extents } = this;
    const corner = gravityOfGeometry(shell.geometry);
    if (corner || box.x !== 0 || box.y !== 0 || !manager.settings.clientAutoPlace) {
      const { x, y } = gravityShift(corner ?? shell.winGravity, extents);
      return moved(box, x, y);
    }
    const owner = ownersOf(this).find(({ state }) => state === X.NormalState);
    if (owner) return centeredOver(box, owner.box);
    const taken = manager.clients.filter(({ isShown }) => isShown).map(({ topLevel }) => topLevel);
    return unframed(cascaded(framed(box, extents), shell.display.visibleArea(), taken), extents);
  }

  private maximumSize(room: Size): Size {
    const { maximumClientSize: limit } = this.settings;
    if (limit === "vertical") return { width: this.window.width, height: room.height };
    if (limit === "horizontal") return { width: room.width, height: this.window.height };
    if (!limit) return room;
    return this.shell[SIZE_OF_GEOMETRY](limit);
  }

  private ensureIcon(): Icon {
    return (this.icon ??= this.decorate("icon", Icon));
  }

  private decorate<D extends Decoration>(name: string, decorationClass: WidgetClass<D>): D {
    const args = new Map(Object.entries({ width: 1, height: 1, borderWidth: 0 }));
    const decoration = createWidget(name, decorationClass, this.manager.settings, args);
    decoration.client = this;
    realize(decoration);
    return decoration;
  }
}
