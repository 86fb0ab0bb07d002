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
import { parentOf, searchFor } from "../names.js";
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
import {
  DEPENDENTS,
  EVENT_MASK,
  FOCUS_REDIRECTION,
  GRABS,
  HANDLERS,
  HANDLES_BUTTONS,
  IGNORED_EVENT_TYPES,
  NOTICE,
  PARENT_WINDOW,
  POPUPS,
  RECORD,
  SELECT_EVENTS,
  SEQUENCE,
  SET_TRANSLATIONS,
  SHOW_GEOMETRY,
  SHOW_MANAGED,
  STANDARD_TRANSLATIONS,
  WITH_WINDOW,
} from "./members.js";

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
  /** @internal */ [POPUPS]: Widget[] | undefined = undefined;
  /** @internal */ [HANDLERS]: readonly EventHandler[] | undefined = undefined;
  /** @internal */ [SEQUENCE]: Sequence | undefined = undefined;
  /** @internal */ [FOCUS_REDIRECTION]: FocusRedirection | undefined = undefined;
  /** @internal */ [GRABS]: WidgetGrabs | undefined = undefined;
  #awaitingWindow: ((window: XWindow) => void)[] | undefined = undefined;

  override get drawnIn(): XWindow | null {
    return this.window;
  }

  override get bounds(): Rect {
    return boundsOf(this);
  }

  /** @internal */
  override [DEPENDENTS](): readonly Widget[] {
    return this[POPUPS] ?? super[DEPENDENTS]();
  }

  override initialize(given: Given): void {
    super.initialize(given);
    const source = this[STANDARD_TRANSLATIONS]();
    const standard = source === undefined ? null : reportProblems(this, this[RECORD].table(source));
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
    if (given.has("translations")) this[SET_TRANSLATIONS](this.translations);
    const { window } = this;
    if (!window) return redraw;
    if (this.mappedWhenManaged !== old.mappedWhenManaged && this.isManaged) {
      if (this.mappedWhenManaged) window.map();
      else window.unmap();
    }
    const background = window.background;
    const border = window.border;
    if (given.has("background") || given.has("backgroundPixmap"))
      window.background = this.#windowBackground();
    window.border = tileOr(this.borderPixmap, this.borderColor);
    if (window.border !== border && window.borderWidth > 0) window.damageAll();
    return redraw || window.background !== background;
  }

  /** Makes the window. */
  realize(): void {
    const window = new XWindow(this.display, this[PARENT_WINDOW](), this.#windowGeometry());
    window.owner = this;
    window.background = this.#windowBackground();
    window.border = tileOr(this.borderPixmap, this.borderColor);
    this.window = window;
    this[SET_TRANSLATIONS](this.translations);
    this[GRABS]?.installOn(window);
    for (const step of this.#awaitingWindow?.splice(0) ?? []) step(window);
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
      (!modifiers && (this[HANDLES_BUTTONS]() || Boolean(this.#handlerMask() & ButtonPressMask)))
    );
  }

  /** Whether it follows a drag. If not, a finger that moves scrolls the page. */
  usesDrag(): boolean {
    return Boolean((this.#handlerMask() | (this.translations?.eventMask ?? 0)) & DRAG_MASK);
  }

  /** What the wheel and a finger scroll when they are on this widget, or on one within it that has no use for them. */
  scroller(): Scroller | undefined {
    return undefined;
  }

  /** @internal */
  [SET_TRANSLATIONS](table: XtTranslations | null): void {
    if (this[SEQUENCE]?.awaited.length) this.sequenceInterrupted();
    this.translations = table;
    this[SEQUENCE] = undefined;
    if (table && this.window) checkActions(this, table);
    this[SELECT_EVENTS]();
  }

  /** @internal Runs `step` now, or else as soon as there is a window. */
  [WITH_WINDOW](step: (window: XWindow) => void): void {
    if (this.window) step(this.window);
    else (this.#awaitingWindow ??= []).push(step);
  }

  /** @internal Tells the window which events are wanted now. */
  [SELECT_EVENTS](): void {
    const { window } = this;
    if (!window) return;
    window.eventMask = this[EVENT_MASK]();
    window.ignoredTypes = this[IGNORED_EVENT_TYPES]();
  }

  /** @internal Every primitive watches for Unmap, and would otherwise hear of each move and map as well. */
  protected [IGNORED_EVENT_TYPES](): number {
    return this.translations && !this[HANDLERS] ? ~this.translations.types : 0;
  }

  /** @internal */
  [EVENT_MASK](): number {
    const focusMask = this[FOCUS_REDIRECTION] ? FOCUS_REDIRECTION_MASK : 0;
    const wheelMask = this.scroller() ? ButtonPressMask : 0;
    return (
      ExposureMask |
      this.#handlerMask() |
      (this.translations?.eventMask ?? 0) |
      focusMask |
      wheelMask
    );
  }

  /** @internal Sees each event before the handlers and the translations do. */
  [NOTICE](_event: XEvent): void {}

  /** @internal */
  override [SHOW_GEOMETRY](): void {
    this.window?.configure(this.#windowGeometry());
  }

  /** @internal */
  override [SHOW_MANAGED](): void {
    if (!this.mappedWhenManaged) return;
    if (this.isManaged) this.window?.map();
    else this.window?.unmap();
  }

  /** @internal */
  protected [STANDARD_TRANSLATIONS](): string | undefined {
    return this.widgetClass.translations;
  }

  /** @internal Whether a translation takes every button. */
  protected [HANDLES_BUTTONS](): boolean {
    const isAnyPress = ({ type, detail }: { type: number; detail: unknown }): boolean =>
      type === ButtonPress && detail === undefined;
    return this.translations?.productions.some(({ first }) => isAnyPress(first.pattern)) ?? false;
  }

  #handlerMask(): number {
    return (
      this[HANDLERS]?.reduce((mask, handler) => (handler.isRaw ? mask : mask | handler.mask), 0) ??
      0
    );
  }

  /** @internal */
  protected [PARENT_WINDOW](): XWindow {
    return parentOf(this, Core).window!;
  }

  #windowBackground(): Background {
    const { backgroundPixmap: tile } = this;
    return tile === ParentRelative ? "parent" : tileOr(tile, this.background);
  }

  #windowGeometry(): WindowGeometry {
    const { x, y, width, height, borderWidth } = this;
    return { x, y, width: Math.max(1, width), height: Math.max(1, height), borderWidth };
  }
}
