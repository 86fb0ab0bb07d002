import type { ArgMap } from "./resources/args.js";
import type { Converters } from "./resources/converters.js";
import type { ResourceTable } from "./resources/resource.js";
import { ResourceSet } from "./resources/resource-set.js";
import { parseTranslations } from "./translations/parser.js";
import type { XtActionProc, XtTranslations } from "./translations/table.js";
import type { WidgetClass } from "./widgets/widget.js";
import type { RoleEntry } from "./roles.js";

/** A class's declarations merged with those of its superclasses, for one application. */
export class ClassRecord {
  readonly resources: ResourceSet;
  /** The resources that a widget of this class gives its children. */
  readonly constraints: ResourceSet;
  readonly actions: ReadonlyMap<string, XtActionProc>;
  readonly roles: ReadonlyMap<RoleEntry["key"], RoleEntry["provide"]>;
  /** The tables whose actions are known to exist, or to have been complained of. */
  readonly checkedTables = new WeakSet<XtTranslations>();
  /** An object with the layout of this class's widgets; see `layOutFields`. */
  prototypeWidget: object | undefined;
  private lastArgNames: readonly string[] = [];
  private readonly tables: readonly ResourceTable[];
  private readonly constraintTables: readonly ResourceTable[];
  private readonly parsed = new Map<string, XtTranslations>();

  constructor(
    private readonly widgetClass: WidgetClass,
    inherited: ClassRecord | undefined,
    converters: Converters,
  ) {
    const own = <Key extends keyof WidgetClass>(key: Key): WidgetClass[Key] | undefined =>
      Object.hasOwn(widgetClass, key) ? widgetClass[key] : undefined;
    this.tables = [...(inherited?.tables ?? []), own("resources") ?? {}];
    this.constraintTables = [
      ...(inherited?.constraintTables ?? []),
      own("constraintResources") ?? {},
    ];
    this.resources = new ResourceSet(this.tables, converters);
    this.constraints = new ResourceSet(this.constraintTables, converters);
    this.roles = new Map([
      ...(inherited?.roles ?? []),
      ...(own("roles") ?? []).map(({ key, provide }) => [key, provide] as const),
    ]);
    this.actions = new Map([
      ...(inherited?.actions ?? []),
      ...Object.entries(own("actions") ?? {}),
    ]) as Map<string, XtActionProc>;
  }

  /** The names in `args`. Widgets that are made alike, one after another, share the list. */
  namesOf(args: ArgMap): readonly string[] {
    const { lastArgNames: last } = this;
    if (last.length === args.size && last.every((name) => args.has(name))) return last;
    return (this.lastArgNames = [...args.keys()]);
  }

  /** A translation table that belongs to the class, parsed once. */
  table(source: string): XtTranslations {
    const file = `(${this.widgetClass.className} translations)`;
    if (!this.parsed.has(source)) this.parsed.set(source, parseTranslations(source, { file }));
    return this.parsed.get(source)!;
  }
}
