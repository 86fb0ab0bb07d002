import type { ArgMap } from "./resources/args.js";
import type { Converters } from "./resources/converters.js";
import type { ResourceTable } from "./resources/resource.js";
import { ResourceSet } from "./resources/resource-set.js";
import { parseTranslations } from "./translations/parser.js";
import type { XtActionProc, XtTranslations } from "./translations/table.js";
import type { WidgetClass } from "./widgets/widget.js";
import type { RoleEntry } from "./roles.js";
import { quote } from "../render/data-error.js";

/** The published fields that the toolkit keeps in every widget, besides its resources. */
const STATE_FIELDS = [
  "name",
  "parent",
  "app",
  "constraints",
  "beingDestroyed",
  "isManaged",
  "window",
];

/** Whether a value cannot be stored under this name without losing a method or a property. */
function isTaken(prototype: object | null, name: string): boolean {
  if (!prototype) return STATE_FIELDS.includes(name);
  const member = Object.getOwnPropertyDescriptor(prototype, name);
  return member ? !member.set : isTaken(Reflect.getPrototypeOf(prototype), name);
}

/** A widget keeps each resource in the field of its name. */
function refuseTakenNames({
  className,
  resources,
  prototype,
}: WidgetClass & { prototype: object }): void {
  const taken = Object.entries(resources).find(
    ([name, { synonymOf }]) => !synonymOf && isTaken(prototype, name),
  );
  if (taken)
    throw new TypeError(
      `${className} cannot have a resource named ${quote(taken[0])}: its widgets have a member of that name`,
    );
}

/** A class's declarations merged with those of its superclasses, for one application. */
export class ClassRecord {
  readonly resources: ResourceSet;
  /** The resources that a widget of this class gives its children. */
  readonly constraints: ResourceSet;
  readonly actions: ReadonlyMap<string, XtActionProc>;
  readonly roles: ReadonlyMap<RoleEntry["key"], RoleEntry["provide"]>;
  /** The tables whose actions are known to exist, or to have been complained of. */
  readonly checkedTables = new WeakSet<XtTranslations>();
  /** A widget of this class that has had its fields defined; see `layOutFields`. */
  layoutHolder: WeakRef<object> | undefined;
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
    refuseTakenNames(widgetClass);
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
    let table = this.parsed.get(source);
    if (!table) this.parsed.set(source, (table = parseTranslations(source, { file })));
    return table;
  }
}
