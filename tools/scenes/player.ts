import * as Xm from "xm-canvas";
import { courier } from "xm-canvas/fonts/courier";
import { helvetica } from "xm-canvas/fonts/helvetica";
import { miscFixed } from "xm-canvas/fonts/misc-fixed";
import { times } from "xm-canvas/fonts/times";
import {
  callbackText,
  descriptionLines,
  eventName,
  quoted,
  snapshotLines,
  valueText,
} from "./printing.js";
import { ownLines, splitPair, splitWords } from "./script.js";

export const STAGE_FONTS: readonly Xm.FontPack[] = [miscFixed, helvetica, times, courier];

/** Where a scene is played, and where its record goes. */
export interface Stage {
  readonly display: Xm.Display;
  /** The path, among the display's files, of a file that the scene names. */
  resolve(file: string): string;
  print(line: string): void;
  snap(top: Xm.Widget): void;
}

function libraryFunction(name: string): (...args: unknown[]) => unknown {
  const found = (Xm as Record<string, unknown>)[name];
  if (typeof found !== "function") throw new Error(`no such function: ${name}`);
  return found as (...args: unknown[]) => unknown;
}

/** The recorder does this at each `snap`, and expose callbacks show it in the record. */
function exposeAll(display: Xm.Display, window: Xm.XWindow): void {
  Xm.XClearArea(display, window, 0, 0, 0, 0, true);
  for (const child of Xm.XQueryTree(display, window).children) exposeAll(display, child);
}

function relativeOf(widget: Xm.Widget, path: string): Xm.Widget | null {
  return path === ".." ? Xm.XtParent(widget) : Xm.XtNameToWidget(widget, path);
}

class Player {
  private readonly user: Xm.TestUser;
  private readonly top: Xm.Widget;
  private readonly widgets = new Map<string, Xm.Widget>();
  private snaps = 0;

  constructor(
    private readonly stage: Stage,
    resources: Xm.XrmDatabase,
    warningHandler: Xm.XtErrorHandler,
  ) {
    const { display } = stage;
    this.user = new Xm.TestUser(display);
    this.top = Xm.XtAppInitialize("Scene", { display, resources, warningHandler });
    this.widgets.set("top", this.top);
    Xm.XtAppAddActions(Xm.XtWidgetToApplicationContext(this.top), {
      Log: (widget, event, params) =>
        stage.print(
          `action ${Xm.XtName(widget)} Log(${params.map(quoted).join(",")}) event=${eventName(event)}`,
        ),
    });
  }

  run(line: string): void {
    const [command = "", ...words] = splitWords(line);
    const action = this.commands(words)[command];
    if (!action) throw new Error(`no such command: ${command}`);
    action();
    Xm.XSync(this.stage.display);
  }

  private commands(words: string[]): Record<string, (() => unknown) | undefined> {
    const { user, stage } = this;
    const [first = "", ...rest] = words;
    const widget = (): Xm.Widget => this.find(first);
    const [a, b] = rest.map(Number);
    return {
      add: () => Xm.XtManageChild(this.create(words)),
      create: () => this.create(words),
      set: () =>
        Xm.XtSetValues(
          widget(),
          rest.map(splitPair).map(([name, value]) => ({
            name,
            value: value.startsWith("@") ? this.argument(value) : value,
          })),
        ),
      get: () =>
        rest.forEach((name) =>
          stage.print(`get ${Xm.XtName(widget())} ${name} ${valueText(widget(), name)}`),
        ),
      listen: () =>
        rest.forEach((name) =>
          Xm.XtAddCallback(widget(), name, (caller, _, data) =>
            stage.print(callbackText(caller, name, data)),
          ),
        ),
      call: () => libraryFunction(first)(...rest.map((word) => this.argument(word))),
      query: () =>
        stage.print(
          `query ${first} ${quoted(Xm.XrmGetResource(Xm.XtDatabase(stage.display), first, rest[0]!)?.value)}`,
        ),
      describe: () => descriptionLines(widget()).forEach((line) => stage.print(line)),
      realize: () => Xm.XtRealizeWidget(this.top),
      snap: () => this.snap(),
      mark: () => stage.print(`mark ${first}`),
      resize: () => user.resize(widget(), a!, b!),
      focus: () => user.focus(widget()),
      blur: () => user.blur(),
      move: () =>
        /^\d/.test(first)
          ? user.moveTo({ x: Number(first), y: a! })
          : user.moveTo(widget(), a === undefined ? undefined : { x: a, y: b! }),
      press: () => user.press(Number(first)),
      release: () => user.release(Number(first)),
      click: () => user.click(Number(first)),
      keydown: () => user.keyDown(first),
      keyup: () => user.keyUp(first),
      key: () => user.key(...words),
      type: () => user.type(first),
      wait: () => user.wait(Number(first)),
    };
  }

  /** ID, ID/PATH or ID/.. */
  private find(reference: string): Xm.Widget {
    const [id = "", ...steps] = reference.split("/");
    const named = this.widgets.get(id);
    const widget = named && (steps.length > 0 ? relativeOf(named, steps.join("/")) : named);
    if (!widget) throw new Error(`no such widget: ${reference}`);
    return widget;
  }

  private argument(word: string): unknown {
    if (word.startsWith("@")) return this.find(word.slice(1));
    if (word.startsWith("s:")) return word.slice(2);
    if (word.startsWith("xm:")) return Xm.XmStringCreateLocalized(word.slice(3));
    if (word.startsWith("table:")) return Xm.XtParseTranslationTable(word.slice(6));
    return word === "true" || word === "false" ? word === "true" : parseInt(word) || 0;
  }

  private create([id = "", creator = "", parent = "", ...pairs]: string[]): Xm.Widget {
    const args: Xm.Arg[] = [];
    for (const [name, value] of pairs.map(splitPair)) {
      if (value.startsWith("@")) Xm.XtSetArg(args, name, this.argument(value));
      else Xm.XrmPutStringResource(Xm.XtDatabase(this.stage.display), `*${id}.${name}`, value);
    }
    const widget = libraryFunction(creator)(this.find(parent), id, args, args.length) as Xm.Widget;
    this.widgets.set(id, widget);
    return widget;
  }

  private snap(): void {
    const { stage, top } = this;
    // The picture comes first, so that a repaint cannot hide stale pixels.
    stage.snap(top);
    exposeAll(stage.display, Xm.DefaultRootWindow(stage.display));
    Xm.XSync(stage.display);
    for (const line of [`snap ${++this.snaps}`, ...snapshotLines(top)]) stage.print(line);
  }
}

function playLines(scene: string, stage: Stage, warningHandler: Xm.XtErrorHandler): void {
  const resources = Xm.XrmGetStringDatabase("");
  const options = { files: stage.display.files, warningHandler };
  let player: Player | undefined;
  for (const line of ownLines(scene)) {
    const [, command, rest = ""] = /^(resources?) (.*)/s.exec(line) ?? [];
    if (command && player) throw new Error(`must come before other commands: ${line}`);
    if (command === "resource") Xm.XrmPutLineResource(resources, rest, options);
    else if (command) Xm.XrmCombineFileDatabase(stage.resolve(rest), resources, true, options);
    else (player ??= new Player(stage, resources, warningHandler)).run(line);
  }
}

/**
 * Plays a scene through the public API. tools/reference/README.md describes the language.
 *
 * Every exception prints a line that no record of Motif has. One that the toolkit catches, as from
 * a callback, lets the scene go on. The first of either kind is thrown at the end.
 */
export function playScene(scene: string, stage: Stage): void {
  const exceptions: unknown[] = [];
  const noteException = (message: string, error: unknown): void => {
    stage.print(`exception ${quoted(message)}`);
    exceptions.push(error);
  };
  try {
    playLines(scene, stage, (message, { name, error }) => {
      if (name === "exception") noteException(message, new Error(message, { cause: error }));
      else stage.print(`# warning ${message}`);
    });
  } catch (error) {
    noteException(String(error), error);
  }
  if (exceptions.length > 0) throw exceptions[0];
}
