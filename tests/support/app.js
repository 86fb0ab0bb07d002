import * as Xm from "xm-canvas";
import { nodeFileSystem, openHeadlessDisplay } from "xm-canvas/node";

export const IMAGES = `${__dirname}/../scenes/images`;

/** A headless application whose warnings are collected. */
export function startApp(options = {}, displayOptions = {}) {
  const display = openHeadlessDisplay({ files: nodeFileSystem(IMAGES), ...displayOptions });
  const warnings = [];
  const top = Xm.XtAppInitialize("Demo", {
    display,
    warningHandler: (message) => warnings.push(message),
    ...options,
  });
  return { top, display, warnings, app: top.app, user: new Xm.TestUser(display) };
}

export function add(create, parent, name, args) {
  const widget = create(parent, name, args);
  Xm.XtManageChild(widget);
  return widget;
}

/** An application that shows one widget, realized and focused. */
export function showOne(create, args, options) {
  const started = startApp(options);
  const widget = add(create, started.top, "it", args);
  Xm.XtRealizeWidget(started.top);
  started.user.focus(started.top);
  return { ...started, widget };
}

/** The call data of each call of a callback list, from now on. */
export function record(widget, list) {
  const calls = [];
  Xm.XtAddCallback(widget, list, (_widget, _clientData, data) => calls.push(data));
  return calls;
}

/** A drawable's pixels, a row to an array. */
export function pixelsOf(display, drawable) {
  Xm.XSync(display);
  const { width, height } = drawable;
  const image = Xm.XGetImage(display, drawable, 0, 0, width, height);
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => Xm.XGetPixel(image, x, y)),
  );
}

export function widgetPixels(widget) {
  const { x, y, width, height } = widget.bounds;
  return pixelsOf(widget.display, Xm.XtWindow(widget))
    .slice(y, y + height)
    .map((row) => row.slice(x, x + width));
}

/** A small drawable as text: `.` for black, and `legend`'s letters for its colours. */
export function sketchOf(display, drawable, legend = {}) {
  const letters = new Map([
    [0, "."],
    ...Object.entries(legend).map(([letter, pixel]) => [pixel, letter]),
  ]);
  return pixelsOf(display, drawable).map((row) =>
    row.map((pixel) => letters.get(pixel) ?? "?").join(""),
  );
}
