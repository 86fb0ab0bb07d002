import * as library from "xm-canvas";

/** Every widget class that the library exports, superclasses first. */
export function widgetClasses(): library.WidgetClass[] {
  const depthOf = (value: object): number =>
    "className" in value ? 1 + depthOf(Object.getPrototypeOf(value) as object) : 0;
  const classes = Object.values<unknown>(library).filter(
    (value): value is library.WidgetClass => typeof value === "function" && "className" in value,
  );
  return [...new Set(classes)].sort(
    (a, b) => depthOf(a) - depthOf(b) || (a.className < b.className ? -1 : 1),
  );
}
