import { quote } from "../../render/data-error.js";
import type { Display } from "../../xlib/display.js";
import { XEvent } from "../../xlib/event.js";
import type { KeyTranslation } from "../../xlib/keymap.js";
import {
  appOfDisplay,
  type XtActionHookProc,
  type XtAppContext,
  type XtKeyProc,
} from "../app-context.js";
import { nearest, pathOf, requireClass } from "../names.js";
import { findAction, reportProblems, runAction } from "../translations/actions.js";
import { parseTranslations } from "../translations/parser.js";
import { XtTranslations, type Directive, type XtActionProc } from "../translations/table.js";
import { Core } from "../widgets/core.js";
import type { Widget } from "../widgets/widget.js";
import { DEPENDENTS, SET_TRANSLATIONS } from "../widgets/members.js";

export type XtActionsRec =
  { readonly string: string; readonly proc: XtActionProc } | readonly [string, XtActionProc];

/** Removes an action hook when given to XtRemoveActionHook. */
export type XtActionHookId = () => void;

/** Bad lines are left out, and reported when the table is first given to a widget. */
export function XtParseTranslationTable(source: string): XtTranslations {
  return parseTranslations(source, { file: "(translation table)" });
}

export { XtParseTranslationTable as XtParseAcceleratorTable };

function merge(widget: Widget, table: XtTranslations | string, directive: Directive): void {
  const target = requireClass(widget, Core, "Merging translations");
  const parsed = reportProblems(
    target,
    typeof table === "string" ? XtParseTranslationTable(table) : table,
  );
  target[SET_TRANSLATIONS](parsed.appliedTo(target.translations, directive));
}

/** Merges a table into a widget's translations. Where both bind an event, the new table wins. */
export function XtOverrideTranslations(widget: Widget, table: XtTranslations | string): void {
  merge(widget, table, "override");
}

/** Merges a table into a widget's translations. Where both bind an event, the old table wins. */
export function XtAugmentTranslations(widget: Widget, table: XtTranslations | string): void {
  merge(widget, table, "augment");
}

/** Leaves a widget with no translations. */
export function XtUninstallTranslations(widget: Widget): void {
  requireClass(widget, Core, "XtUninstallTranslations")[SET_TRANSLATIONS](null);
}

/** Makes events in `destination` run the actions of `source`'s accelerators, on `source`. */
export function XtInstallAccelerators(destination: Widget, source: Widget): void {
  const host = requireClass(destination, Core, "XtInstallAccelerators");
  const table = source instanceof Core ? source.accelerators : null;
  if (!table) return;
  const bound = new XtTranslations(
    table.productions.map((production) => ({ ...production, target: source })),
  );
  merge(host, bound, table.directive === "override" ? "override" : "augment");
  const uninstall = (): void => {
    const kept = host.translations?.productions.filter(({ target }) => target !== source);
    if (kept && !host.beingDestroyed) host[SET_TRANSLATIONS](new XtTranslations(kept));
  };
  source.destroyCallback = [...source.destroyCallback, { callback: uninstall }];
}

/** XtInstallAccelerators for `source` and for every widget below it. */
export function XtInstallAllAccelerators(destination: Widget, source: Widget): void {
  for (const dependent of source[DEPENDENTS]()) XtInstallAllAccelerators(destination, dependent);
  XtInstallAccelerators(destination, source);
}

/** Registers actions for any widget's translations. Later ones replace earlier ones of the same name. */
export function XtAppAddActions(
  app: XtAppContext,
  actions: Readonly<Record<string, XtActionProc>> | readonly XtActionsRec[],
  count?: number,
): void {
  const list = Array.isArray(actions)
    ? (actions as readonly XtActionsRec[]).slice(0, count)
    : Object.entries(actions as Record<string, XtActionProc>);
  // Within one table it is the first of a name that counts.
  for (const action of list.toReversed()) {
    const [name, proc] = "proc" in action ? [action.string, action.proc] : action;
    app.actions.set(name, proc);
  }
}

/** Calls `hook` before every action. The newest hook is called first. */
export function XtAppAddActionHook(
  app: XtAppContext,
  hook: XtActionHookProc,
  clientData?: unknown,
): XtActionHookId {
  const record = { hook, clientData };
  app.actionHooks.add(record);
  return () => app.actionHooks.delete(record);
}

/** Removes the hook for which XtAppAddActionHook returned this id. */
export function XtRemoveActionHook(id: XtActionHookId): void {
  id();
}

/** Runs an action by name. Without an event, the action gets one of type 0. */
export function XtCallActionProc(
  widget: Widget,
  name: string,
  event: XEvent | null = null,
  params: readonly string[] | null = [],
  count?: number,
): void {
  const action = findAction(widget, name);
  if (!action) {
    widget.app.warn({
      name: "noActionProc",
      widgetPath: pathOf(widget),
      message: `there is no action named ${quote(name)}`,
    });
    return;
  }
  const cause = event ?? new XEvent(0, nearest(widget, Core)?.window ?? widget.display.root);
  widget.app.holdDestruction(() =>
    runAction(widget, action, { name, params: params?.slice(0, count) ?? [] }, cause),
  );
}

/** The keysym for a key under the display's translator, which in Motif gives the virtual keys. */
export function XtTranslateKeycode(
  display: Display,
  keycode: number,
  modifiers: number,
): KeyTranslation {
  return appOfDisplay(display).translateKey(display, keycode, modifiers);
}

/** The keysym for a key by the keyboard's layout alone. */
export function XtTranslateKey(
  display: Display,
  keycode: number,
  modifiers: number,
): KeyTranslation {
  return display.keyboard.keymap.translate(keycode, modifiers);
}

/** Replaces the function that turns a keycode and modifiers into a keysym for translations. */
export function XtSetKeyTranslator(display: Display, translator: XtKeyProc): void {
  appOfDisplay(display).translateKey = translator;
}
