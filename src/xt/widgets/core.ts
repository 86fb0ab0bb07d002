import type { Pixel } from "../../render/color.js";
import { Pixmap, SCREEN_DEPTH } from "../../render/drawable.js";
import { boundsOf, type Rect } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import {
  ButtonMotionMask,
  ButtonPress,
  ButtonPressMask,
  Button1MotionMask,
  ExposureMask,
  ParentRelative,
  PointerMotionMask,
} from "../../xlib/constants.js";
import type { Display } from "../../xlib/display.js";
import { isButtonEvent, type XEvent } from "../../xlib/event.js";
import { XWindow, type Background, type WindowGeometry } from "../../xlib/window.js";
import type { EventHandler } from "../events/handlers.js";
import { FOCUS_REDIRECTION_MASK, type FocusRedirection } from "../events/focus.js";
import type { Scroller } from "../events/scrolling.js";
import { searchFor } from "../names.js";
import { readOnly, resource, type Resources, type ResourceTable } from "../resources/resource.js";
import {
  boolean,
  int,
  opaque,
  pixel,
  pixmap,
  XtUnspecifiedPixmap,
  type OptionalPixmap,
} from "../resources/types.js";
import { checkActions, reportProblems } from "../translations/actions.js";
import type { Sequence } from "../translations/matcher.js";
import type { XtTranslations } from "../translations/table.js";
import { acceleratorTable, translationTable } from "../translations/types.js";
import { RectObj } from "./rect-obj.js";
import type { Given, Widget } from "./widget.js";
import type { WidgetGrabs } from "../events/passive-grabs.js";

const resources = {
  screen: readOnly(
    resource("Screen", opaque<Display>("Screen"), (widget: Widget) => widget.display),
  ),
  depth: readOnly(resource("Depth", int, SCREEN_DEPTH)),
  colormap: readOnly(resource("Colormap", opaque<number>("Colormap"), 1)),
  background: resource("Background", pixel, "XtDefaultBackground"),
  backgroundPixmap: resource("Pixmap", pixmap, XtUnspecifiedPixmap),
  borderColor: resource("BorderColor", pixel, "XtDefaultForeground"),
  borderPixmap: resource("Pixmap", pixmap, XtUnspecifiedPixmap),
  mappedWhenManaged: resource("MappedWhenManaged", boolean, true),
  translations: resource("Translations", translationTable, null),
  accelerators: resource("Accelerators", acceleratorTable, null),
};

const DRAG_MASK = PointerMotionMask | ButtonMotionMask | Button1MotionMask;

/** A pixmap as deep as the screen, or else the colour. */
function tileOr(tile: OptionalPixmap, color: Pixel): Pixmap | Pixel {
  return tile instanceof Pixmap && tile.depth === SCREEN_DEPTH ? tile : color;
}

export interface Core extends Resources<typeof resources> {}

/** A widget with a window. */
export class Core extends RectObj {
  static override readonly className: string = "Core";
  static override readonly resources: ResourceTable = resources;
  /** If false, `expose` runs once for each rectangle, and may draw outside it. */
  static readonly compressExposure: boolean = true;

  /** Null until the widget is realized. */
  window: XWindow | null = null;
  /** @internal */ popups: Widget[] | undefined = undefined;
  /** @internal */ handlers: readonly EventHandler[] | undefined = undefined;
  /** @internal */ sequence: Sequence | undefined = undefined;
  /** @internal */ focusRedirection: FocusRedirection | undefined = undefined;
  /** @internal */ grabs: WidgetGrabs | undefined = undefined;
  private awaitingWindow: ((window: XWindow) => void)[] | undefined = undefined;

  override get drawnIn(): XWindow | null {
    return this.window;
  }

  override get bounds(): Rect {
    return boundsOf(this);
  }

  /** @internal */
  override dependents(): readonly Widget[] {
    return this.popups ?? super.dependents();
  }

  override initialize(given: Given): void {
    super.initialize(given);
    const source = this.standardTranslations();
    const standard = source === undefined ? null : reportProblems(this, this.record.table(source));
    const entry = searchFor(this).matches("baseTranslations", "BaseTranslations")[0];
    const base =
      entry &&
      (this.app.converters.fromString(translationTable, entry.value, {
        widget: this,
        entry,
      }) as XtTranslations);
    const inherited = base?.appliedTo(standard) ?? standard;
    this.translations = this.translations?.appliedTo(inherited) ?? inherited;
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (given.has("translations")) this.setTranslations(this.translations);
    const { window } = this;
    if (!window) return redraw;
    if (this.mappedWhenManaged !== old.mappedWhenManaged && this.isManaged) {
      if (this.mappedWhenManaged) window.map();
      else window.unmap();
    }
    const [background, border] = [window.background, window.border];
    if (given.has("background") || given.has("backgroundPixmap"))
      window.background = this.windowBackground();
    window.border = tileOr(this.borderPixmap, this.borderColor);
    if (window.border !== border && window.borderWidth > 0) window.damageAll();
    return redraw || window.background !== background;
  }

  /** Makes the window. */
  realize(): void {
    const window = new XWindow(this.display, this.parentWindow(), this.windowGeometry());
    window.owner = this;
    window.background = this.windowBackground();
    window.border = tileOr(this.borderPixmap, this.borderColor);
    this.window = window;
    this.setTranslations(this.translations);
    this.grabs?.installOn(window);
    for (const step of this.awaitingWindow?.splice(0) ?? []) step(window);
  }

  /** Draws `region`, which has just been cleared to the background. */
  expose(_event: XEvent, _region: Region): void {}

  /** Takes the keyboard focus if it wants it, and says whether it did. */
  acceptFocus(_time: number): boolean {
    return false;
  }

  /** Runs when an event has cut short a sequence of its translations, such as a press without its release. */
  sequenceInterrupted(): void {}

  /**
   * Whether it has a use for this pointer button; if `modifiers` are given, one that names them.
   * If not, a browser scrolls, zooms or shows its own menu.
   */
  usesButton(button: number, modifiers: number = 0): boolean {
    const isBound = this.translations?.productions.some(
      ({ first: { pattern } }) =>
        isButtonEvent(pattern) &&
        pattern.detail === button &&
        (pattern.required & modifiers) === modifiers,
    );
    return (
      isBound ||
      (!modifiers && (this.handlesButtons() || Boolean(this.handlerMask() & ButtonPressMask)))
    );
  }

  /** Whether it follows a drag. If not, a finger that moves scrolls the page. */
  usesDrag(): boolean {
    return Boolean((this.handlerMask() | (this.translations?.eventMask ?? 0)) & DRAG_MASK);
  }

  /** What the wheel and a finger scroll when they are on this widget, or on one within it that has no use for them. */
  scroller(): Scroller | undefined {
    return undefined;
  }

  /** @internal */
  setTranslations(table: XtTranslations | null): void {
    if (this.sequence?.awaited.length) this.sequenceInterrupted();
    [this.translations, this.sequence] = [table, undefined];
    if (table && this.window) checkActions(this, table);
    this.selectEvents();
  }

  /** @internal Runs `step` now, or else as soon as there is a window. */
  withWindow(step: (window: XWindow) => void): void {
    if (this.window) step(this.window);
    else (this.awaitingWindow ??= []).push(step);
  }

  /** @internal Tells the window which events are wanted now. */
  selectEvents(): void {
    const { window, translations } = this;
    if (!window) return;
    window.eventMask = this.eventMask();
    // Every primitive watches for Unmap, and would otherwise hear of each move and map as well.
    const isTableOnly = translations && !this.handlers && !("overrideRedirect" in this);
    window.ignoredTypes = isTableOnly ? ~translations.types : 0;
  }

  /** @internal */
  eventMask(): number {
    const focusMask = this.focusRedirection ? FOCUS_REDIRECTION_MASK : 0;
    const wheelMask = this.scroller() ? ButtonPressMask : 0;
    return (
      ExposureMask |
      this.handlerMask() |
      (this.translations?.eventMask ?? 0) |
      focusMask |
      wheelMask
    );
  }

  /** @internal Sees each event before the handlers and the translations do. */
  notice(_event: XEvent): void {}

  /** @internal */
  override showGeometry(): void {
    this.window?.configure(this.windowGeometry());
  }

  /** @internal */
  override showManaged(): void {
    if (!this.mappedWhenManaged) return;
    if (this.isManaged) this.window?.map();
    else this.window?.unmap();
  }

  /** @internal */
  protected standardTranslations(): string | undefined {
    return this.widgetClass.translations;
  }

  /** @internal Whether a translation takes every button. */
  protected handlesButtons(): boolean {
    const isAnyPress = ({ type, detail }: { type: number; detail: unknown }): boolean =>
      type === ButtonPress && detail === undefined;
    return this.translations?.productions.some(({ first }) => isAnyPress(first.pattern)) ?? false;
  }

  /** @internal */
  protected handlerMask(): number {
    return (
      this.handlers?.reduce((mask, handler) => (handler.isRaw ? mask : mask | handler.mask), 0) ?? 0
    );
  }

  /** @internal */
  protected parentWindow(): XWindow {
    return (this.parent as Core).window!;
  }

  /** @internal */
  protected windowBackground(): Background {
    const { backgroundPixmap: tile } = this;
    return tile === ParentRelative ? "parent" : tileOr(tile, this.background);
  }

  private windowGeometry(): WindowGeometry {
    const { x, y, width, height, borderWidth } = this;
    return { x, y, width: Math.max(1, width), height: Math.max(1, height), borderWidth };
  }
}
