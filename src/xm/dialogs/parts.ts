import type { XEvent } from "../../xlib/event.js";
import { XtAddCallback } from "../../xt/api/callbacks.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateWidget } from "../../xt/api/widgets.js";
import { changeManaged } from "../../xt/realize.js";
import type { Given, Widget, WidgetClass } from "../../xt/widgets/widget.js";
import { LabelGadget } from "../buttons/label.js";
import { PushButtonGadget } from "../buttons/push-button.js";
import { SeparatorGadget } from "../buttons/separator.js";
import { XmALIGNMENT_BEGINNING } from "../constants.js";
import { BEHAVIOR } from "../core/members.js";
import type { XmStringLike } from "../strings/xm-string.js";

/** For each resource of a box that is really a part's: the part's name, and what the resource is called there. */
export type Forwarding = Readonly<Record<string, readonly [part: string, resource: string]>>;

/** What keeps a part out of traversal, whatever the resource files say. */
const INERT = { highlightThickness: 0, traversalOn: false } as const;

/** The children that a box makes for itself, by name. Those that have been destroyed are not found. */
export class Parts {
  /** The name of the part that is being made, by which the box tells it from a program's child. */
  making: string | undefined = undefined;
  private readonly byName = new Map<string, Widget>();

  constructor(private readonly box: Widget) {}

  /** Has `create` make a part, which stays unmanaged. */
  make<W extends Widget>(name: string, create: () => W): W {
    this.making = name;
    try {
      const part = create();
      this.byName.set(name, part);
      return part;
    } finally {
      this.making = undefined;
    }
  }

  /** Makes a part and manages it. */
  add<W extends Widget>(
    name: string,
    widgetClass: WidgetClass<W>,
    args: Record<string, unknown> = {},
  ): W {
    const part = this.make(
      name,
      () => XtCreateWidget<Widget>(name, widgetClass, this.box, args) as W,
    );
    changeManaged([], [part]);
    return part;
  }

  addLabel(name: string, labelString: XmStringLike): LabelGadget {
    return this.add(name, LabelGadget, { ...INERT, labelString, alignment: XmALIGNMENT_BEGINNING });
  }

  addSeparator(): void {
    this.add("Separator", SeparatorGadget, INERT);
  }

  addButton(
    name: string,
    labelString: XmStringLike,
    press: (event: XEvent | null) => void,
  ): PushButtonGadget {
    const button = this.add(name, PushButtonGadget, { labelString });
    button[BEHAVIOR]?.prepareAsDefault?.();
    XtAddCallback(button, "activateCallback", (_button, _data, { event }) => press(event));
    return button;
  }

  get<W extends Widget>(name: string): W | undefined {
    const part = this.byName.get(name);
    // A box that destroys itself as it unmaps has yet to report what its parts hold.
    const isGone = part?.beingDestroyed && !this.box.beingDestroyed;
    return isGone ? undefined : (part as W | undefined);
  }

  /** What the box has been given for one part, by the names that it has there. */
  argsFor(name: string, table: Forwarding, given: Given): Record<string, unknown> {
    const rows = Object.entries(table).filter(([own, [part]]) => part === name && given.has(own));
    return Object.fromEntries(
      rows.map(([own, [, theirs]]) => [theirs, Reflect.get(this.box, own)]),
    );
  }

  forward(table: Forwarding, given: Given): void {
    for (const name of new Set(Object.values(table).map(([part]) => part))) {
      const part = this.get(name);
      const args = this.argsFor(name, table, given);
      if (part && Object.keys(args).length > 0) XtSetValues(part, args);
    }
  }
}
