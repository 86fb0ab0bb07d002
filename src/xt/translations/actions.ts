import { quote } from "../../render/data-error.js";
import type { XEvent } from "../../xlib/event.js";
import { pathOf } from "../names.js";
import type { Core } from "../widgets/core.js";
import type { Widget } from "../widgets/widget.js";
import { advance } from "./matcher.js";
import {
  XtUnused,
  type ActionCall,
  type Production,
  type XtActionProc,
  type XtTranslations,
} from "./table.js";
import { RECORD, SEQUENCE } from "../widgets/members.js";

/** Looks in the widget's class, then its ancestors' classes, and then the application. */
export function findAction(widget: Widget, name: string): XtActionProc | undefined {
  for (let holder: Widget | null = widget; holder; holder = holder.parent) {
    const action = holder[RECORD].actions.get(name);
    if (action) return action;
  }
  return widget.app.actions.get(name);
}

function warnOfMissing(widget: Widget, production: Production, call: ActionCall): void {
  if (!widget.app.isFirstComplaint(call)) return;
  const message = `there is no action named ${quote(call.name)}`;
  widget.app.warn({
    name: "translationError",
    ...production.origin(),
    widgetPath: pathOf(widget),
    message,
  });
}

/** Warns, once, of the table's bad lines. */
export function reportProblems(widget: Widget, table: XtTranslations): XtTranslations {
  if (table.problems.length > 0 && widget.app.isFirstComplaint(table)) {
    for (const problem of table.problems)
      widget.app.warn({ name: "translationParseError", widgetPath: pathOf(widget), ...problem });
  }
  return table;
}

/** Warns, once, of each action that the table names but the widget cannot find. */
export function checkActions(widget: Widget, table: XtTranslations): void {
  if (widget[RECORD].checkedTables.has(table)) return;
  widget[RECORD].checkedTables.add(table);
  for (const production of table.productions) {
    const { target = widget, actions } = production;
    for (const call of actions)
      if (!findAction(target, call.name)) warnOfMissing(target, production, call);
  }
}

/** Says whether the action made use of the event. */
export function runAction(
  widget: Widget,
  action: XtActionProc,
  { name, params }: ActionCall,
  event: XEvent,
): boolean {
  const outcome = widget.app.guard(`the action ${name}`, widget, () => {
    for (const { hook, clientData } of [...widget.app.actionHooks].reverse())
      hook(widget, clientData as never, name, event, params);
    return action(widget, event, params);
  });
  return outcome !== XtUnused;
}

function runProduction(widget: Widget, production: Production, event: XEvent): boolean {
  const { target = widget, actions } = production;
  if (production.target && (target.beingDestroyed || !target.isSensitive)) return false;
  // An empty right side is how a table says "swallow this".
  let isUsed = actions.length === 0;
  for (const call of actions) {
    const action = findAction(target, call.name);
    if (!action) warnOfMissing(target, production, call);
    else if (runAction(target, action, call, event)) isUsed = true;
  }
  return isUsed;
}

/** Puts an event through the widget's translations. Says whether they made use of it. */
export function translateEvent(widget: Core, event: XEvent): boolean {
  const { app, display, translations } = widget;
  if (!translations) return false;
  const translate = (modifiers: number): ReturnType<typeof app.translateKey> =>
    app.translateKey(display, event.keycode, modifiers);
  const { fired, sequence, isUsed, hasInterrupted } = advance(
    translations,
    widget[SEQUENCE],
    event,
    translate,
    app.multiClickTime,
  );
  if (hasInterrupted) widget.sequenceInterrupted();
  // The actions may send this widget events of their own, such as FocusIn, which must not count.
  widget[SEQUENCE] = undefined;
  const wasUsed = fired ? runProduction(widget, fired, event) : isUsed;
  if (widget.translations === translations) widget[SEQUENCE] = sequence;
  return wasUsed;
}
