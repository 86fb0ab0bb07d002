import { XtCreatePopupShell, XtPopup } from "../mwm/second-windows.js";
import { XtAddCallback } from "../xt/api/callbacks.js";
import { XtSetValues } from "../xt/api/resources.js";
import { pathOf, requireClass } from "../xt/names.js";
import { Widget } from "../xt/widgets/widget.js";
import { XmDESTROY } from "../xm/shells/constants.js";
import { TopLevelShell } from "../xm/shells/top-level-shell.js";
import { isWithin } from "../xm/traversal/navigable.js";
import { createPanel, type Panel } from "./panel.js";
import { pickWidget } from "./picker.js";
import { inspectResources, type InspectedResource } from "./report.js";
import { DEPENDENTS } from "../xt/widgets/members.js";
import type { List } from "../xm/list/list.js";
import { XmListSetPos, XmListSelectPos } from "../xm/list/selection-api.js";
import { XmTextFieldGetString } from "../xm/text/synonyms.js";

const NAME_COLUMNS = 26;
const VALUE_COLUMNS = 24;

function rootOf(widget: Widget): Widget {
  return widget.parent ? rootOf(widget.parent) : widget;
}

function depthOf({ parent }: Widget): number {
  return parent ? 1 + depthOf(parent) : 0;
}

/** On one line, as a resource file would have it. */
function escaped(text: string): string {
  return text.replaceAll("\\", "\\\\").replaceAll("\n", "\\n");
}

function unescaped(text: string): string {
  return text.replace(/\\([n\\])/g, (_, letter) => (letter === "n" ? "\n" : "\\"));
}

function originOf({ source, line }: InspectedResource): string {
  const place =
    line && (line.line ? `${line.file.replace(/.*\//, "")}:${line.line}` : line.specifier);
  if (source === "program") return place ? `the program, over ${place}` : "the program";
  return source === "refused" ? `${place} (refused)` : (place ?? "");
}

function rowOf(resource: InspectedResource): string {
  const cell = (text: string, width: number): string =>
    (text.length < width ? text : `${text.slice(0, width - 3)}..`).padEnd(width);
  return (
    cell(resource.name, NAME_COLUMNS) +
    cell(escaped(resource.value), VALUE_COLUMNS) +
    originOf(resource)
  ).trimEnd();
}

/** Fills a list, and scrolls it only if the selected row would be out of sight. */
function fill(list: List, items: readonly string[], selected: number): void {
  const { topItemPosition: top } = list;
  XtSetValues(list, { items, itemCount: items.length });
  const isInSight =
    selected < 0 || (selected + 1 >= top && selected + 1 < top + list.visibleItemCount);
  XmListSetPos(list, Math.max(1, Math.min(items.length, isInSight ? top : selected - 1)));
  if (selected >= 0) XmListSelectPos(list, selected + 1, false);
}

class Inspector {
  private readonly panel: Panel;
  private widgets: Widget[] = [];
  private resources: InspectedResource[] = [];
  private resourceName = "";

  constructor(
    private readonly shell: TopLevelShell,
    private subject: Widget,
  ) {
    const { pick, refresh, tree, table, value } = (this.panel = createPanel(shell));
    XtAddCallback(pick, "activateCallback", () => this.pick());
    XtAddCallback(refresh, "activateCallback", () => this.show(this.subject));
    XtAddCallback(tree, "browseSelectionCallback", (_list, _, { item_position }) => {
      const widget = this.widgets[item_position - 1];
      if (widget) this.show(widget);
    });
    XtAddCallback(table, "browseSelectionCallback", (_list, _, { item_position }) =>
      this.edit(this.resources[item_position - 1]),
    );
    XtAddCallback(value, "activateCallback", () => this.apply(XmTextFieldGetString(value)));
  }

  /** A widget that has been destroyed gives way to its nearest ancestor. */
  show(widget: Widget): void {
    if (widget.beingDestroyed) return this.show(widget.parent ?? rootOf(this.shell));
    const { path, tree, table } = this.panel;
    const within = (outer: Widget): Widget[] =>
      outer === this.shell ? [] : [outer, ...outer[DEPENDENTS]().flatMap(within)];
    this.subject = widget;
    this.widgets = [...widget.app.shells].flatMap(within);
    this.resources = inspectResources(widget);
    XtSetValues(path, { labelString: `${pathOf(widget)}  (${widget.widgetClass.className})` });
    const names = this.widgets.map(
      (each) => `${" ".repeat(depthOf(each))}${each.name} ${each.widgetClass.className}`,
    );
    fill(tree, names, this.widgets.indexOf(widget));
    const at = this.resources.findIndex(({ name }) => name === this.resourceName);
    fill(table, this.resources.map(rowOf), at);
    this.edit(this.resources[at]);
  }

  private showNote(labelString: string): void {
    XtSetValues(this.panel.note, { labelString });
  }

  private pick(): void {
    this.showNote("Click on a widget. Any key cancels.");
    pickWidget(this.panel.pick, (picked) => {
      const isOwn = picked?.app !== this.shell.app || isWithin(picked, this.shell);
      this.show(isOwn ? this.subject : picked);
    });
  }

  private edit(resource: InspectedResource | undefined): void {
    const { caption, value } = this.panel;
    const { name = "", line, choices = [], isEditable = false } = resource ?? {};
    this.resourceName = name;
    XtSetValues(caption, {
      labelString: resource ? `${name} (${resource.className}, ${resource.type})` : "Value",
    });
    XtSetValues(value, { value: escaped(resource?.value ?? ""), editable: isEditable });
    const hints = [
      line && `Matches ${line.specifier}.`,
      choices.length > 0 && `Takes ${choices.join(", ")}.`,
      isEditable && "Return sets it.",
    ];
    this.showNote(resource ? hints.filter(Boolean).join(" ") : "Choose a resource to change it.");
  }

  /** A value that is refused stays in the field, with the reason below it. */
  private apply(text: string): void {
    const { subject, resourceName, shell } = this;
    if (!this.panel.value.editable || subject.beingDestroyed) return this.show(subject);
    const { app } = shell;
    const { warningHandler } = app;
    const complaints: string[] = [];
    app.warningHandler = (_text, { message }) => void complaints.push(message);
    app.guard("XtSetValues", subject, () =>
      XtSetValues(subject, { [resourceName]: unescaped(text) }),
    );
    app.warningHandler = warningHandler;
    if (complaints.length > 0) this.showNote(complaints.join(" "));
    else this.show(subject);
  }
}

/**
 * Opens a window that lists the application's widgets, starting at `widget`. It shows each one's
 * resources with the line that set them, and changes them. Returns its shell, which closing destroys.
 */
export function openInspector(widget: Widget): TopLevelShell {
  const root = rootOf(requireClass(widget, Widget, "openInspector"));
  const shell = XtCreatePopupShell("inspector", TopLevelShell, root, {
    title: "Inspector",
    deleteResponse: XmDESTROY,
  });
  const inspector = new Inspector(shell, widget);
  XtPopup(shell);
  inspector.show(widget);
  return shell;
}
