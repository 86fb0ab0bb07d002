import type { Pixel } from "../../render/color.js";
import { DEFAULT_BACKGROUND } from "../../xm/colors.js";
import { XmChangeColor } from "../../xm/core/change-color.js";
import { requestHelp } from "../../xm/core/common.js";
import { XmATTACH_FORM, XmATTACH_WIDGET } from "../../xm/layout/form/constraints.js";
import type { TextField } from "../../xm/text/text-field.js";
import type { XmAnyCallbackStruct } from "../../xm/types.js";
import { XtAddCallback } from "../../xt/api/callbacks.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateManagedWidget } from "../../xt/api/widgets.js";
import { callCallbacks } from "../../xt/callbacks.js";
import type { Widget, WidgetClass } from "../../xt/widgets/widget.js";
import type { XEvent } from "../../xlib/event.js";
import type { DtEditor } from "./editor.js";
import { labelResources, type LabelName } from "./resources.js";
import { DEPENDENTS, RECORD } from "../../xt/widgets/members.js";
import { EDITOR } from "../../xm/text/members.js";
import { HAS_TEXT_COLORS, TEXT } from "./members.js";
import { resourceOf } from "../../xt/resources/lookup.js";
import { pixel } from "../../xt/resources/types.js";

export type Arguments = Readonly<Record<string, unknown>>;

/** Constraints that hold each side to a sibling, or with null to the form. */
export function attached(
  sides: Partial<Record<"left" | "right" | "top" | "bottom", Widget | null>>,
): Arguments {
  return Object.fromEntries(
    Object.entries(sides).flatMap(([side, sibling]): [string, unknown][] => [
      [`${side}Attachment`, sibling ? XmATTACH_WIDGET : XmATTACH_FORM],
      [`${side}Widget`, sibling],
    ]),
  );
}

export function addPart<W extends Widget>(
  widgetClass: WidgetClass<W>,
  parent: Widget,
  name: string,
  args: Arguments = {},
): W {
  return XtCreateManagedWidget<Widget>(name, widgetClass, parent, args) as W;
}

/** Leaves the cursor at the end. */
export function showText(field: TextField, text: string): void {
  if (field.value !== text) field[EDITOR].setText(text, text.length);
}

function treeOf(widget: Widget): Widget[] {
  return [widget, ...widget[DEPENDENTS]().flatMap(treeOf)];
}

function hasResource(part: Widget, name: string): boolean {
  return part[RECORD].resources.byName.has(name);
}

function fontNameOf(part: Widget): `${"button" | "label" | "text"}FontList` {
  if (!hasResource(part, "labelString")) return "textFontList";
  return hasResource(part, "armCallback") ? "buttonFontList" : "labelFontList";
}

/** Keeps the widgets that an editor is made of in step with its labels, fonts and colour. */
export class Parts {
  private readonly labelled: { readonly part: Widget; readonly name: LabelName }[] = [];
  private readonly titled: { readonly dialog: Widget; readonly name: LabelName }[] = [];

  constructor(private readonly editor: DtEditor) {}

  /** Adds a label or a button, which is named after the resource whose text it shows. */
  addLabelled<W extends Widget>(
    widgetClass: WidgetClass<W>,
    parent: Widget,
    name: LabelName,
    args?: Arguments,
  ): W {
    const all = { ...args, labelString: this.textOf(name) };
    const part = addPart(widgetClass, parent, name.replace(/(Button|Toggle)Label$/, "$1"), all);
    this.labelled.push({ part, name });
    return part;
  }

  /** Gives a new dialog its title and the editor's colour. */
  addDialog(dialog: Widget, name: LabelName): void {
    this.titled.push({ dialog, name });
    XtSetValues(dialog, { dialogTitle: this.titleOf(name) });
    this.recolor(dialog);
  }

  /** Has a request for help on the part come to the editor's callbacks with this reason. */
  routeHelp(part: Widget, reason: number): void {
    XtAddCallback(part, "helpCallback", (_part, _client, data) =>
      this.giveHelp(reason, (data as XmAnyCallbackStruct).event),
    );
  }

  giveHelp(reason: number, event: XEvent | null): void {
    const { editor } = this;
    if (editor.helpCallback.length > 0)
      callCallbacks(editor, editor.helpCallback, { reason, event });
    else if (event) requestHelp(editor, event);
  }

  /** Parts whose background is `former` take the editor's. Any that have one of their own keep it. */
  recolor(root: Widget, former: Pixel = DEFAULT_BACKGROUND): void {
    const { editor } = this;
    if (former === editor.background) return;
    for (const part of treeOf(root)) {
      const isExempt = part === editor[TEXT] && editor[HAS_TEXT_COLORS];
      if (resourceOf(part, "background", pixel) === former && !isExempt)
        XmChangeColor(part, editor.background);
    }
  }

  follow(old: DtEditor): void {
    const { editor } = this;
    for (const { part, name } of this.labelled)
      if (editor[name] !== old[name]) XtSetValues(part, { labelString: this.textOf(name) });
    for (const { dialog, name } of this.titled)
      if (editor[name] !== old[name] || editor.dialogTitle !== old.dialogTitle)
        XtSetValues(dialog, { dialogTitle: this.titleOf(name) });
    for (const part of treeOf(editor)) {
      const name = fontNameOf(part);
      if (hasResource(part, "fontList") && editor[name] !== old[name])
        XtSetValues<Widget>(part, { fontList: editor[name] });
    }
    this.recolor(editor, old.background);
  }

  private textOf(name: LabelName): unknown {
    return this.editor[name] ?? labelResources[name].fallback;
  }

  private titleOf(name: LabelName): string {
    const prefix = String(this.editor.dialogTitle ?? "");
    const title = String(this.textOf(name));
    return prefix ? `${prefix} - ${title}` : title;
  }
}
