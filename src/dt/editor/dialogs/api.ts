import { quote } from "../../../render/data-error.js";
import type { XtAppContext } from "../../../xt/app-context.js";
import { pathOf, requireClass } from "../../../xt/names.js";
import type { Widget } from "../../../xt/widgets/widget.js";
import * as Dt from "../constants.js";
import { DtEditor } from "../editor.js";
import { FormatDialog } from "./format-dialog.js";
import { inform } from "./notice.js";
import { FindDialog, SpellDialog } from "./search-dialogs.js";
import { DIALOGS, SPELL_CHECKS, TEXT } from "../members.js";

/** Answers, now or later, with the words of the text that are misspelled. */
export type DtEditorSpellFilter = (text: string) => readonly string[] | Promise<readonly string[]>;

class SpellFilters {
  readonly byName = new Map<string, DtEditorSpellFilter>();
}

/** Gives the application a filter that `spellFilter` can name, or with null takes it away. */
export function DtEditorRegisterSpellFilter(
  app: XtAppContext,
  name: string,
  filter: DtEditorSpellFilter | null,
): void {
  if (!app.display)
    throw new Error("DtEditorRegisterSpellFilter: the application needs its display first");
  const { byName } = app.display.extension(SpellFilters);
  if (filter) byName.set(name, filter);
  else byName.delete(name);
}

/** Opens the dialog for finding and changing text, with the last search filled in, or raises it. */
export function DtEditorInvokeFindChangeDialog(widget: Widget): void {
  const editor = requireClass(widget, DtEditor, "DtEditorInvokeFindChangeDialog");
  (editor[DIALOGS].find ??= new FindDialog(editor)).show();
}

/** Opens the dialog for choosing margins and alignment and formatting by them, or raises it. */
export function DtEditorInvokeFormatDialog(widget: Widget): void {
  const editor = requireClass(widget, DtEditor, "DtEditorInvokeFormatDialog");
  (editor[DIALOGS].format ??= new FormatDialog(editor)).show();
}

function spellingFailed(editor: DtEditor, trouble: string, error?: unknown): Dt.DtEditorErrorCode {
  const message = `the spellFilter ${quote(editor.spellFilter ?? "")} ${trouble}`;
  editor.app.warn({ name: "spellFilterFailed", widgetPath: pathOf(editor), message, error });
  inform(editor, "filterFailed");
  return Dt.DtEDITOR_SPELL_FILTER_FAILED;
}

/** A promise may come from another realm or a library, so `instanceof` will not do. */
function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof Reflect.get(Object(value) as object, "then") === "function";
}

function showMisspellings(editor: DtEditor, answer: unknown): Dt.DtEditorErrorCode {
  if (!Array.isArray(answer) || !answer.every((word) => typeof word === "string"))
    return spellingFailed(editor, "did not answer with an array of words");
  const words = [...new Set(answer)].filter((word) => word !== "");
  if (words.length > 0) {
    (editor[DIALOGS].spell ??= new SpellDialog(editor)).show(words);
  } else {
    editor[DIALOGS].spell?.reset();
    inform(editor, "noMisspellings");
  }
  return Dt.DtEDITOR_NO_ERRORS;
}

/** Runs the filter that `spellFilter` names, and lists its words. If it answers with a promise, the dialog comes later. */
export function DtEditorInvokeSpellDialog(widget: Widget): Dt.DtEditorErrorCode {
  const editor = requireClass(widget, DtEditor, "DtEditorInvokeSpellDialog");
  const filter = editor.display.extension(SpellFilters).byName.get(editor.spellFilter ?? "");
  if (!filter) return spellingFailed(editor, "has not been registered");
  const check = ++editor[SPELL_CHECKS];
  const fail = (error: unknown): number => spellingFailed(editor, `threw ${String(error)}`, error);
  const ifStillWanted = (next: (outcome: unknown) => void) => (outcome: unknown) => {
    if (check === editor[SPELL_CHECKS] && !editor.beingDestroyed) next(outcome);
  };
  let answer: ReturnType<DtEditorSpellFilter>;
  try {
    answer = filter(editor[TEXT].value);
  } catch (error) {
    return fail(error);
  }
  if (!isThenable(answer)) return showMisspellings(editor, answer);
  void Promise.resolve(answer).then(
    ifStillWanted((words) => showMisspellings(editor, words)),
    ifStillWanted(fail),
  );
  return Dt.DtEDITOR_NO_ERRORS;
}
