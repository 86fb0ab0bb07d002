import type { Display } from "../../xlib/display.js";
import type { XtAppContext } from "../app-context.js";
import { callbackList } from "../callbacks.js";
import type { ClassRecord } from "../class-record.js";
import type { ArgMap } from "../resources/args.js";
import type { Resources, ResourceTable } from "../resources/resource.js";
import type { RoleEntry } from "../roles.js";
import type { ActionTable } from "../translations/table.js";
import {
  ARG_NAMES,
  DEPENDENTS,
  IS_DESTROYED,
  RECORD,
  RESOURCE_CLASS,
  SHARE_ARGS,
} from "./members.js";

/** A widget class: its constructor, with the tables that it declares as static members. */
export type WidgetClass<W extends Widget = Widget> = (new (
  name: string,
  parent: Widget | null,
  app: XtAppContext,
) => W) &
  Omit<typeof Widget, "prototype">;

/** The names of the resources that were given, by the program or the database, rather than defaulted. */
export type Given = ReadonlySet<string>;

const resources = { destroyCallback: callbackList<null>() };

const NO_NAMES: readonly string[] = [];
const NO_WIDGETS: readonly Widget[] = [];

export interface Widget extends Resources<typeof resources> {}

/**
 * Xt's Object: the root of all classes, and the type that C calls Widget. A subclass declares only
 * what it adds, and each method that it overrides should call `super`'s.
 */
export class Widget {
  static readonly className: string = "Object";
  static readonly resources: ResourceTable = resources;
  /** The resources that a parent of this class gives each of its children. */
  static readonly constraintResources?: ResourceTable;
  static readonly actions?: ActionTable;
  /** The capabilities that it adds to those of its superclass: see `provideRole`. */
  static readonly roles?: readonly RoleEntry[];
  /** The default translation table. */
  static readonly translations?: string;
  /** Runs once for each application, before its first widget of the class. */
  static classInitialize?(app: XtAppContext): void;

  /** The values of the resources that the parent gives this widget. */
  constraints: object | undefined = undefined;
  beingDestroyed = false;
  /** @internal The resources that code has set, rather than the database. */
  [ARG_NAMES]: readonly string[] = NO_NAMES;
  /** @internal */ [IS_DESTROYED] = false;
  /** @internal */ readonly [RECORD]: ClassRecord;

  /** For the toolkit only: programs call XtCreateWidget. */
  constructor(
    readonly name: string,
    readonly parent: Widget | null,
    readonly app: XtAppContext,
  ) {
    this[RECORD] = app.recordOf(this.widgetClass);
  }

  get widgetClass(): WidgetClass {
    return this.constructor as WidgetClass;
  }

  get display(): Display {
    return this.app.display!;
  }

  /** Whether the widget and all its ancestors take input. */
  get isSensitive(): boolean {
    return false;
  }

  /** @internal What stands for this widget in a resource's full class. */
  get [RESOURCE_CLASS](): string {
    return this.widgetClass.className;
  }

  /** @internal Children and popups. */
  [DEPENDENTS](): readonly Widget[] {
    return NO_WIDGETS;
  }

  /** @internal Sees the arguments first, to keep some for children of its own. Returns the rest. */
  [SHARE_ARGS](args: ArgMap): ArgMap {
    return args;
  }

  /** Runs once the resources have their first values. */
  initialize(_given: Given): void {}

  /**
   * Runs when XtSetValues has stored the `given` resources; `old` is a copy from before.
   * Returns whether the widget must be drawn again.
   */
  setValues(_old: this, _given: Given): boolean {
    return false;
  }

  /** Runs last of all, after the destroy callbacks. */
  destroy(): void {}
}
