// Bundled into the test page, where the tests' `evaluate` calls find all this on `window`.
import * as Xm from "xm-canvas";
import { playScene, STAGE_FONTS } from "../../tools/scenes/player.js";

const log = [];

/** Two rows of buttons, which are two tab groups, above a drawing area. */
function toolbar({
  canvas = document.querySelector("canvas"),
  display: displayOptions,
  ...options
} = {}) {
  const display = Xm.XOpenDisplay(canvas, { clock: new Xm.VirtualClock(), ...displayOptions });
  const top = Xm.XtAppInitialize("Demo", { display, ...options });
  Xm.XtAppAddActions(top.app, { Log: (_widget, _event, params) => log.push(params.join(" ")) });
  const box = Xm.XtCreateManagedWidget("box", Xm.RowColumn, top);
  const widgets = { top, box, display };
  const icon = Xm.XCreateBitmapFromData(
    display,
    display.root,
    [0x55, 0x0f, 0xf0, 0xaa, 0x81],
    8,
    5,
  );
  for (const names of [
    ["Open", "Save"],
    ["Cut", "Copy"],
  ]) {
    const row = Xm.XtCreateManagedWidget("row", Xm.RowColumn, box, {
      orientation: Xm.XmHORIZONTAL,
    });
    for (const name of names) {
      widgets[name] = Xm.XtCreateManagedWidget(name, Xm.IconButton, row, {
        pixmap: icon,
        activateCallback: () => log.push(name),
        doubleClickCallback: () => log.push(`${name} twice`),
      });
    }
  }
  widgets.pad = Xm.XtCreateManagedWidget("pad", Xm.DrawingArea, box, {
    width: 90,
    height: 60,
    traversalOn: false,
  });
  Xm.XtRealizeWidget(top);
  Xm.XSync(display);
  return (window.ui = widgets);
}

/** Plays a scene on a new canvas, and returns a PNG of the canvas for each `snap`. */
function play(scene, files, pixelRatio) {
  const canvas = document.createElement("canvas");
  const display = Xm.XOpenDisplay(canvas, {
    fonts: STAGE_FONTS,
    files,
    clock: new Xm.VirtualClock(),
    pixelRatio,
  });
  const pictures = [];
  playScene(`resource *multiClickTime: 200\n${scene}`, {
    display,
    resolve: (file) => file,
    print: () => {},
    snap: () => pictures.push(canvas.toDataURL().split(",")[1]),
  });
  Xm.XCloseDisplay(display);
  return pictures;
}

Object.assign(window, { Xm, log, toolbar, play, STAGE_FONTS });
