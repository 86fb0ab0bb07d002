import * as Xm from "xm-canvas";

const EVENT_NAMES = [
  "KeyPress",
  "KeyRelease",
  "ButtonPress",
  "ButtonRelease",
  "MotionNotify",
  "EnterNotify",
  "LeaveNotify",
  "FocusIn",
  "FocusOut",
  "Expose",
] as const;

export function eventName(event: Xm.XEvent | null): string {
  return event ? (EVENT_NAMES.find((name) => Xm[name] === event.type) ?? "other") : "none";
}

export function quoted(text: string | Xm.XmString | null | undefined): string {
  if (text === null || text === undefined) return "null";
  const escapes: Record<string, string> = { "\n": "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\" };
  const escape = (character: string): string =>
    escapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `"${String(text).replace(/[^ -~]|["\\]/g, escape)}"`;
}

function resourcesOf(widget: Xm.Widget): Xm.XtResource[] {
  const parent = Xm.XtParent(widget);
  const constraints =
    parent && !Xm.XtIsShell(widget) ? Xm.XtGetConstraintResourceList(Xm.XtClass(parent)) : [];
  return [...Xm.XtGetResourceList(Xm.XtClass(widget)), ...constraints];
}

export function valueText(widget: Xm.Widget, name: string): string {
  const value = Xm.XtGetValues(widget, [name])[name];
  const type = resourcesOf(widget).find(
    ({ resource_name }) => resource_name === name,
  )!.resource_type;
  if (type === "Pixel" || type === "SelectColor")
    return `#${(Number(value) & 0xffffff).toString(16).padStart(6, "0")}`;
  if (type === "String" || type === "XmString") return quoted(value as string | null);
  if (type === "Widget" || type === "MenuWidget")
    return value ? Xm.XtName(value as Xm.Widget) : "null";
  const isOpaque = /Pixmap$|Pointer|KeySym|Colormap/.test(type);
  return !isOpaque && (typeof value === "number" || typeof value === "boolean")
    ? String(value)
    : "-";
}

/** The class and its resources. The lines start with `#`, as the recorder's do, since each side has some of its own. */
export function descriptionLines(widget: Xm.Widget): string[] {
  return [
    `# class ${Xm.XtClass(widget).className}`,
    ...resourcesOf(widget).map(
      ({ resource_name: name, resource_class, resource_type }) =>
        `# resource ${name} ${resource_class} ${resource_type} ${valueText(widget, name)}`,
    ),
  ];
}

function childrenOf(widget: Xm.Widget): Xm.Widget[] {
  return Xm.XtIsComposite(widget) ? Xm.XtGetValues(widget, [Xm.XmNchildren]).children : [];
}

function treeLines(widget: Xm.Widget, depth: number): string[] {
  if (!Xm.XtIsRectObj(widget)) return [];
  const { x, y, width, height, borderWidth } = widget;
  const signed = (value: number): string => (value < 0 ? String(value) : `+${value}`);
  const line = `${Xm.XtName(widget)} ${Xm.XtClass(widget).className} ${width}x${height}${signed(x)}${signed(y)}`;
  return [
    "  ".repeat(depth) + line + (borderWidth ? ` border=${borderWidth}` : ""),
    ...childrenOf(widget)
      .filter(Xm.XtIsManaged)
      .flatMap((child) => treeLines(child, depth + 1)),
  ];
}

function popupLines(widget: Xm.Widget): string[] {
  const isShown = (popup: Xm.Widget): boolean => {
    const window = Xm.XtWindow(popup);
    return (
      window !== null &&
      Xm.XGetWindowAttributes(Xm.XtDisplay(popup), window).map_state === Xm.IsViewable
    );
  };
  return [
    ...Xm.XtPopupList(widget).flatMap((popup) => [
      ...(isShown(popup) ? treeLines(popup, 1) : []),
      ...popupLines(popup),
    ]),
    ...childrenOf(widget).flatMap(popupLines),
  ];
}

/** The managed tree and the popups that are on the screen. */
export function snapshotLines(top: Xm.Widget): string[] {
  return [...treeLines(top, 1), ...popupLines(top)];
}

function isOfClass(widget: Xm.Widget, pattern: RegExp): boolean {
  for (let at = Xm.XtClass(widget); at.className; at = Object.getPrototypeOf(at) as Xm.WidgetClass)
    if (pattern.test(at.className)) return true;
  return false;
}

function isInMenuShell(widget: Xm.Widget): boolean {
  return Xm.XtIsShell(widget) ? Xm.XmIsMenuShell(widget) : isInMenuShell(Xm.XtParent(widget)!);
}

/** The fields that the recorder prints after the reason. The numbers are those of Motif's XmCR constants. */
function detailsOf(widget: Xm.Widget, data: Record<string, unknown>): string {
  const numbers = (...names: string[]): string =>
    names.map((name) => ` ${name}=${Number(data[name])}`).join("");
  const isActivate = data.reason === Xm.XmCR_ACTIVATE;
  if (data.reason === Xm.XmCR_HELP) return "";
  if (isOfClass(widget, /^XmToggleButton/)) return numbers("set");
  if (isOfClass(widget, /^XmPushButton/) && isActivate && !isInMenuShell(widget))
    return numbers("click_count");
  if (isOfClass(widget, /^Xm(Scale|ScrollBar)$/)) return numbers("value");
  if (isOfClass(widget, /^XmRowColumn$/) && isActivate)
    return ` widget=${Xm.XtName(data.widget as Xm.Widget)}`;
  if (isOfClass(widget, /^XmList$/)) {
    const count = data.reason === 24 || data.reason === 25 ? numbers("selected_item_count") : "";
    return `${numbers("item_position")} item=${quoted(data.item as Xm.XmString | null)}${count}`;
  }
  if (data.reason === 20)
    return `${numbers("startPos", "endPos")} text=${quoted((data.text as { ptr: string | null }).ptr ?? "")}`;
  if (isOfClass(widget, /^XmSelectionBox$/) && "value" in data)
    return ` value=${quoted(data.value as Xm.XmString | null)}`;
  return "";
}

export function callbackText(widget: Xm.Widget, name: string, data: unknown): string {
  const head = `callback ${Xm.XtName(widget)} ${name}`;
  if (!data || typeof data !== "object") return head;
  if (Xm.XmIsIconButton(widget) && name !== Xm.XmNhelpCallback) {
    const { state, event } = data as Xm.XmIconButtonCallbackInfo;
    return `${head} state=${state} event=${eventName(event)}`;
  }
  return `${head} reason=${(data as Xm.XmAnyCallbackStruct).reason}${detailsOf(widget, data as Record<string, unknown>)}`;
}
