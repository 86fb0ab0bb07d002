import type { Display } from "../xlib/display.js";
import type { XEvent } from "../xlib/event.js";
import type { KeyTranslation } from "../xlib/keymap.js";
import { ClassRecord } from "./class-record.js";
import { XrmDatabase } from "./database/database.js";
import { pathOf } from "./names.js";
import { Converters } from "./resources/converters.js";
import { TimerQueue } from "./timer-queue.js";
import type { XtActionProc } from "./translations/table.js";
import { formatWarning, warnOnConsole, type Warning, type XtErrorHandler } from "./warning.js";
import type { Core } from "./widgets/core.js";
import type { Widget, WidgetClass } from "./widgets/widget.js";

/** Turns a key and the modifiers into a keysym. */
export type XtKeyProc = (display: Display, keycode: number, modifiers: number) => KeyTranslation;

export type XtActionHookProc = (
  widget: Widget,
  clientData: never,
  actionName: string,
  event: XEvent,
  params: readonly string[],
) => void;

/** An entry of the modal cascade. */
export interface ModalGrab {
  readonly widget: Widget;
  readonly isExclusive: boolean;
  readonly isSpringLoaded: boolean;
}

/** Everything that belongs to one application. It has one display. */
export class XtAppContext {
  /** @internal */ name = "";
  /** @internal */ className = "";
  /** @internal */ display: Display | undefined;
  /** @internal */ database = new XrmDatabase();
  /** @internal */ fallbackResources = "";
  /** @internal */ multiClickTime = 0;
  /** @internal */ reverseVideo = false;
  /** @internal */ exitFlag = false;
  /** @internal */ isDestroyed = false;
  /** @internal */ warningHandler: XtErrorHandler = warnOnConsole;
  /** @internal */ lastEvent: XEvent | null = null;
  /** @internal The widget in which a pointer button is down. */
  pressed: Widget | undefined;
  /** @internal */ modalGrabs: readonly ModalGrab[] = [];
  /** @internal Each sees events before their widgets do. One that takes an event says whether it was of use. */
  readonly eventFilters = new Set<(widget: Core, event: XEvent) => boolean | undefined>();
  /** @internal */ readonly converters = new Converters();
  /** @internal */ readonly actions = new Map<string, XtActionProc>();
  /** @internal */ readonly actionHooks = new Set<{
    readonly hook: XtActionHookProc;
    readonly clientData: unknown;
  }>();
  /** @internal The widgets that have no parent. */
  readonly shells = new Set<Widget>();
  /** @internal A way to cancel each timeout and work procedure that is waiting. */
  readonly timers = new Set<() => void>();
  /** @internal */ readonly timerQueue = new TimerQueue(this);
  /** @internal */
  translateKey: XtKeyProc = (display, keycode, modifiers) =>
    display.keyboard.keymap.translate(keycode, modifiers);
  private readonly records = new Map<WidgetClass, ClassRecord>();
  private readonly complainedOf = new WeakSet<object>();
  private holds = 0;
  private readonly whenReleased: (() => void)[] = [];

  /** @internal */
  recordOf(widgetClass: WidgetClass): ClassRecord {
    let record = this.records.get(widgetClass);
    if (!record) {
      const superclass = Object.getPrototypeOf(widgetClass) as WidgetClass;
      // The root class extends Function, which has no className.
      const inherited = superclass.className ? this.recordOf(superclass) : undefined;
      if (Object.hasOwn(widgetClass, "classInitialize")) widgetClass.classInitialize?.(this);
      this.records.set(
        widgetClass,
        (record = new ClassRecord(widgetClass, inherited, this.converters)),
      );
    }
    return record;
  }

  /** @internal */
  warn(warning: Warning): void {
    this.warningHandler(formatWarning(warning), warning);
  }

  /** @internal Lets a line that applies to many widgets be complained of once. */
  isFirstComplaint(subject: object): boolean {
    const isFirst = !this.complainedOf.has(subject);
    this.complainedOf.add(subject);
    return isFirst;
  }

  /** @internal Runs the application's code. If it throws, now or after an `await`, that is reported and the toolkit goes on. */
  guard<T>(what: string, widget: Widget | undefined, run: () => T): T | undefined {
    try {
      const result = run();
      if (result instanceof Promise)
        result.catch((error: unknown) => this.reportException(what, widget, error));
      return result;
    } catch (error) {
      this.reportException(what, widget, error);
      return undefined;
    }
  }

  /** @internal Keeps destroyed widgets whole until `run`, and any call around it, has returned. */
  holdDestruction<T>(run: () => T): T {
    this.holds++;
    try {
      return run();
    } finally {
      // The hold stays on meanwhile, so that what these steps destroy joins the queue.
      try {
        while (this.holds === 1 && this.whenReleased.length > 0) this.whenReleased.shift()!();
      } finally {
        this.holds--;
      }
    }
  }

  /** @internal */
  whenSafe(step: () => void): void {
    this.holdDestruction(() => this.whenReleased.push(step));
  }

  private reportException(what: string, widget: Widget | undefined, error: unknown): void {
    const message = `${what} threw ${error instanceof Error ? `${error.name}: ${error.message}` : "an exception"}`;
    this.warn({ name: "exception", widgetPath: widget && pathOf(widget), message, error });
  }
}

/** Ties a display to the application that has opened it. */
export class DisplayLink {
  app: XtAppContext | undefined;
}

/** The application that uses a display. */
export function appOfDisplay(display: Display): XtAppContext {
  const { app } = display.extension(DisplayLink);
  if (!app)
    throw new Error(
      "The display has no application yet; call XtAppInitialize or XtDisplayInitialize first",
    );
  return app;
}
