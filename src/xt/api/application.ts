import type { Display } from "../../xlib/display.js";
import { appOfDisplay, type XtAppContext } from "../app-context.js";
import { createRootShell } from "../create.js";
import type { XrmDatabase } from "../database/database.js";
import { destroy } from "../destroy.js";
import { argMapOf, type Args } from "../resources/args.js";
import { joinLines } from "../startup.js";
import { formatWarning, warnOnConsole, type XtErrorHandler } from "../warning.js";
import type { Widget, WidgetClass } from "../widgets/widget.js";

export const XtIMXEvent = 1;
export const XtIMTimer = 2;
export const XtIMAll = 15;

export type XtErrorMsgHandler = (
  name: string,
  type: string,
  className: string,
  message: string,
  params: readonly string[],
) => void;

/** There is nothing to set up. */
export function XtToolkitInitialize(): void {}

/** Text is Unicode, so there is no locale to choose. */
export function XtSetLanguageProc(_app?: XtAppContext | null, _proc?: null, _data?: null): void {}

/** Memory looks after itself. */
export function XtFree(_data: unknown): void {}

/** Returns its argument: strings cannot change, so they need no copy. */
export function XtNewString(text: string): string {
  return text;
}

/**
 * Sets the resources to use if the application has no defaults file: one text, or its lines. Call
 * it before the display is initialized.
 */
export function XtAppSetFallbackResources(
  app: XtAppContext,
  lines: string | readonly (string | null)[] | null,
): void {
  app.fallbackResources = joinLines(lines ?? "");
}

/** A shell with no parent. A null name stands for the application's. Only an ApplicationShell has `className` as its class in resource files. */
export function createAppShell<W extends Widget>(
  name: string | null,
  className: string,
  widgetClass: WidgetClass<W>,
  display: Display,
  args?: Args<NoInfer<W>>,
  count?: number,
): W {
  const app = appOfDisplay(display);
  return createRootShell(app, name ?? app.name, className, widgetClass, argMapOf(args, count));
}

/** Destroys the widgets, stops the timers and closes the display, leaving nothing in the page. */
export function XtDestroyApplicationContext(app: XtAppContext): void {
  app.whenSafe(() => {
    if (app.isDestroyed) return;
    app.isDestroyed = app.exitFlag = true;
    app.shells.forEach(destroy);
    app.whenSafe(() => {
      for (const cancel of app.timers) cancel();
      if (app.display?.isClosed === false) app.display.close();
    });
  });
}

/** Destroys the application that uses a display, since an application has only one. */
export function XtCloseDisplay(display: Display): void {
  XtDestroyApplicationContext(appOfDisplay(display));
}

/** Paints what is waiting and returns: events arrive by themselves, so there is no loop to run. */
export function XtAppMainLoop(app: XtAppContext): void {
  app.display?.flush();
}

/** What is ready for XtAppProcessEvent: XtIMXEvent, XtIMTimer, both or neither. */
export function XtAppPending(app: XtAppContext): number {
  return (app.display?.hasWork ? XtIMXEvent : 0) | (app.timerQueue.hasDueTimeout ? XtIMTimer : 0);
}

/**
 * Runs a timeout that is due; or else handles all the events that are waiting; or else calls a
 * work procedure. `mask` says which of the first two it may do. It never waits.
 */
export function XtAppProcessEvent(app: XtAppContext, mask: number = XtIMAll): void {
  if (mask & XtIMTimer && app.timerQueue.ringDueTimeout()) return;
  const isIdle = !(mask & XtAppPending(app));
  if (mask & XtIMXEvent) app.display?.flush();
  if (isIdle) app.timerQueue.work();
}

/** Raises the flag that XtAppGetExitFlag reads. Events still come, since the host runs the loop. */
export function XtAppSetExitFlag(app: XtAppContext): void {
  app.exitFlag = true;
}

/** Whether XtAppSetExitFlag has been called. */
export function XtAppGetExitFlag(app: XtAppContext): boolean {
  return app.exitFlag;
}

/** The application that a widget belongs to. */
export function XtWidgetToApplicationContext(widget: Widget): XtAppContext {
  return widget.app;
}

export { appOfDisplay as XtDisplayToApplicationContext };

/** The name and class under which resources are looked up. They are returned, where C stores them. */
export function XtGetApplicationNameAndClass(display: Display): {
  name: string;
  className: string;
} {
  const { name, className } = appOfDisplay(display);
  return { name, className };
}

/** The live database: widgets created from now on see what is added to it. */
export function XtDatabase(display: Display): XrmDatabase {
  return appOfDisplay(display).database;
}

export { XtDatabase as XrmGetDatabase, XtDatabase as XtScreenDatabase };

/** Replaces the database from which new widgets get their resources. Existing ones keep their values. */
export function XrmSetDatabase(display: Display, database: XrmDatabase): void {
  appOfDisplay(display).database = database;
}

/** The most milliseconds that may lie between the clicks of a double click. */
export function XtGetMultiClickTime(display: Display): number {
  return appOfDisplay(display).multiClickTime;
}

/** Sets the most milliseconds that may lie between the clicks of a double click. */
export function XtSetMultiClickTime(display: Display, milliseconds: number): void {
  appOfDisplay(display).multiClickTime = milliseconds;
}

/** Sends warnings to `handler`, or back to the console if it is null. Returns the handler before. */
export function XtAppSetWarningHandler(
  app: XtAppContext,
  handler: XtErrorHandler | null,
): XtErrorHandler {
  const previous = app.warningHandler;
  app.warningHandler = handler ?? warnOnConsole;
  return previous;
}

/** The same with C's longer list of arguments. The message comes complete, so there are no `params`. */
export function XtAppSetWarningMsgHandler(
  app: XtAppContext,
  handler: XtErrorMsgHandler | null,
): void {
  XtAppSetWarningHandler(
    app,
    handler && ((message, { name }) => handler(name, "toolkit", "XtToolkitError", message, [])),
  );
}

/** Sends a message to the application's warning handler, which by default is the console. */
export function XtAppWarning(app: XtAppContext, message: string): void {
  app.warn({ name: "application", message });
}

/** Each `%s` of the message is replaced by the next of `params`. */
export function XtAppWarningMsg(
  app: XtAppContext,
  name: string,
  _type: string,
  _class: string,
  message: string,
  params: readonly string[] | null = [],
): void {
  let next = 0;
  app.warn({ name, message: message.replace(/%s/g, (slot) => params?.[next++] ?? slot) });
}

/** C's exits the program; this throws. */
export function XtAppError(_app: XtAppContext, message: string): never {
  throw new Error(formatWarning({ name: "application", message }));
}
