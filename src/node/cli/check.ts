import * as library from "../../index.js";
import { DataError, quote } from "../../render/data-error.js";
import { XtAppInitialize } from "../../xm/shells/application.js";
import type { Entry } from "../../xt/database/database.js";
import type { ResourceType } from "../../xt/resources/resource.js";
import { boolean, cardinal, string, widgetReference } from "../../xt/resources/types.js";
import { parseTranslations } from "../../xt/translations/parser.js";
import { acceleratorTable, translationTable } from "../../xt/translations/types.js";
import type { Warning } from "../../xt/warning.js";
import { Widget, type WidgetClass } from "../../xt/widgets/widget.js";
import { openHeadlessDisplay } from "../headless-display.js";
import { nearMiss } from "./suggest.js";

type AnyType = ResourceType<unknown, never>;

/** The types that a name or a class may stand for. */
type Vocabulary = Map<string, Set<AnyType>>;

/** Resources that are read without belonging to a widget class. */
const OTHER_RESOURCES: Readonly<Record<string, AnyType>> = {
  baseTranslations: translationTable,
  multiClickTime: cardinal,
  reverseVideo: boolean,
  defaultVirtualBindings: string,
  fontName: string,
  fontSize: string,
  fontStyle: string,
};

function addNames(vocabulary: Vocabulary, type: AnyType, ...names: string[]): void {
  for (const name of names)
    vocabulary.set(name, (vocabulary.get(name) ?? new Set<AnyType>()).add(type));
}

/** Judges resource lines by the tables of all the library's classes. */
export class Checker {
  private readonly shell: Widget;
  private readonly everything: Vocabulary = new Map();
  private readonly byClass = new Map<string, Vocabulary>();
  private readonly suggestions = new Map<string, string | undefined>();

  constructor(bitmapPath: readonly string[]) {
    this.shell = XtAppInitialize("Check", {
      display: openHeadlessDisplay({ width: 1, height: 1, bitmapPath }),
    });
    const classes = Object.values<unknown>(library).filter(
      (value): value is WidgetClass =>
        typeof value === "function" && value.prototype instanceof Widget,
    );
    for (const widgetClass of classes) {
      const { resources, constraints } = this.shell.app.recordOf(widgetClass);
      const own: Vocabulary = new Map();
      for (const { name, className, type } of resources.list) addNames(own, type, name, className);
      for (const { name, className, type } of [...resources.list, ...constraints.list])
        addNames(this.everything, type, name, className);
      this.byClass.set(widgetClass.className, own);
    }
    for (const [name, type] of Object.entries(OTHER_RESOURCES))
      addNames(this.everything, type, name, name.charAt(0).toUpperCase() + name.slice(1));
  }

  check(entry: Entry): Warning[] {
    const { components, file, line } = entry;
    const last = components.at(-1);
    if (!last) return [];
    const { name, isLoose } = last;
    const owner = components.at(-2);
    const types =
      (owner && !isLoose ? this.byClass.get(owner.name)?.get(name) : undefined) ??
      this.everything.get(name);
    const found = (message: string): Warning[] => [{ name: "check", file, line, message }];
    if (!types) {
      const meant = this.suggest(name);
      return meant
        ? found(`there is no resource ${quote(name)}; did you mean ${quote(meant)}?`)
        : [];
    }
    if (types.has(translationTable) || types.has(acceleratorTable)) {
      return parseTranslations(entry.value, entry).problems.map((problem) => ({
        name: "check",
        ...problem,
      }));
    }
    const complaints = Array.from(types, (type) => this.complaint(type, entry));
    return complaints.includes(undefined) ? [] : found(`${name}: ${complaints[0]}`);
  }

  private suggest(name: string): string | undefined {
    if (!this.suggestions.has(name))
      this.suggestions.set(name, nearMiss(name.replace(/^X[mt][NC]/, ""), this.everything.keys()));
    return this.suggestions.get(name);
  }

  private complaint(type: AnyType, entry: Entry): string | undefined {
    // These two depend on a running program's widgets.
    if (type === widgetReference || type.name === "RenderTable") return undefined;
    // A bare name may be that of an image which the program installs.
    if (type.name.endsWith("Pixmap") && !/[./]/.test(entry.value)) return undefined;
    try {
      type.fromString(entry.value, { widget: this.shell, entry });
      return undefined;
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      const meant = nearMiss(entry.value.trim(), type.choices ?? []);
      return meant ? `${error.message}; did you mean ${quote(meant)}?` : error.message;
    }
  }
}
