import type { Display } from "../../xlib/display.js";
import type { FileSource } from "../../xlib/files.js";
import { createAppShell } from "../../xt/api/application.js";
import {
  argMapOf,
  argsOfVarArgs,
  type ArgList,
  type Args,
  type VarArgs,
} from "../../xt/resources/args.js";
import {
  XtCreateApplicationContext,
  XtDisplayInitialize,
  type ResourceSources,
} from "../../xt/startup.js";
import type { XtErrorHandler } from "../../xt/warning.js";
import type { Widget, WidgetClass } from "../../xt/widgets/widget.js";
import { ApplicationShell } from "./top-level-shell.js";

export interface XtAppOptions<W = ApplicationShell> extends ResourceSources {
  readonly display: Display;
  /** The first name in resource files. By default, the class with a small first letter. */
  readonly name?: string;
  /** Resource files and images, added to the display's. */
  readonly files?: FileSource;
  /** Resources for the shell. */
  readonly args?: Args<W>;
  /** Hears of bad data and of exceptions in callbacks from the start, instead of the console. */
  readonly warningHandler?: XtErrorHandler;
}

/** XtAppInitialize with a shell of another class. */
export function XtOpenApplication<W extends Widget>(
  className: string,
  shellClass: WidgetClass<W>,
  options: XtAppOptions<NoInfer<W>>,
): W {
  const {
    display,
    name = className.charAt(0).toLowerCase() + className.slice(1),
    files,
    args,
    warningHandler,
  } = options;
  if (!display?.root)
    throw new TypeError("XtAppInitialize needs a display: { display: XOpenDisplay(canvas) }");
  const app = XtCreateApplicationContext();
  if (warningHandler) app.warningHandler = warningHandler;
  if (files) display.files.add(files);
  const argv = XtDisplayInitialize(app, display, name, className, options);
  const takesArgv = app.recordOf(shellClass).resources.byName.has("argv");
  const all: ArgList = Array.from(
    [...argMapOf(takesArgv ? { argv, argc: argv.length } : null), ...argMapOf(args)],
    ([key, value]) => ({ name: key, value }),
  );
  return createAppShell(null, className, shellClass, display, all);
}

/** Starts an application on a display, reads its resources, and returns its main shell. */
export function XtAppInitialize(className: string, options: XtAppOptions): ApplicationShell {
  return XtOpenApplication(className, ApplicationShell, options);
}

/** XtOpenApplication, with the shell's resources as names and values in turn. */
export function XtVaOpenApplication<W extends Widget>(
  className: string,
  shellClass: WidgetClass<W>,
  options: Omit<XtAppOptions, "args">,
  ...args: VarArgs
): W {
  return XtOpenApplication(className, shellClass, { ...options, args: argsOfVarArgs(args) });
}

/** XtAppInitialize, with the shell's resources as names and values in turn. */
export function XtVaAppInitialize(
  className: string,
  options: Omit<XtAppOptions, "args">,
  ...args: VarArgs
): ApplicationShell {
  return XtVaOpenApplication(className, ApplicationShell, options, ...args);
}

/** Paints whatever is waiting to be painted. */
export function XmUpdateDisplay(widget: Widget): void {
  widget.display.flush();
}
