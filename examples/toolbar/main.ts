import {
  fetchResources,
  XmCreateIconButton,
  XmCreateRowColumn,
  XmNactivateCallback,
  XmNdoubleClickCallback,
  XOpenDisplay,
  XtAddCallback,
  XtAppInitialize,
  XtManageChild,
  XtManageChildren,
  XtRealizeWidget,
  XtSetSensitive,
  type IconButton,
} from "xm-canvas";
import { Paper, type Stroke } from "./paper.js";

/** What Open brings back until something has been saved. */
function flourish(): Stroke[] {
  const points = Array.from({ length: 240 }, (_, step) => ({
    x: 50 + 1.25 * step + 28 * Math.sin(step / 6),
    y: 85 + (20 + step / 6) * Math.cos(step / 6),
  }));
  return [{ width: 2, points }];
}

const top = XtAppInitialize("Sketch", {
  display: XOpenDisplay(document.querySelector("canvas")),
  ...(await fetchResources(new URL("Sketch.ad", import.meta.url))),
});
const main = XmCreateRowColumn(top, "main");
const toolbar = XmCreateRowColumn(main, "toolbar");
const paper = new Paper(main, () => report("Drawing."));
let saved = flourish();

function report(status: string): void {
  paper.show(status);
  XtSetSensitive(undo, paper.strokes.length > 0);
  document.querySelector("output")!.textContent = status;
}

/** Adds a button. `act` does its work and says what happened. */
function addTool(name: string, act: (state: boolean) => string): IconButton {
  const button = XmCreateIconButton(toolbar, name);
  // A quick second click is a double click, which here should count as one more.
  for (const list of [XmNactivateCallback, XmNdoubleClickCallback] as const) {
    XtAddCallback(button, list, (_widget, _clientData, { state }) => report(act(state)));
  }
  XtManageChild(button);
  return button;
}

addTool("new", () => {
  paper.strokes = [];
  return "A fresh sheet.";
});
addTool("open", () => {
  paper.strokes = [...saved];
  return "Opened the saved sketch.";
});
addTool("save", () => {
  saved = [...paper.strokes];
  return "Saved, until the page is closed.";
});
const undo = addTool("undo", () => {
  paper.strokes.pop();
  return "Took back a stroke.";
});
const grid = addTool("grid", (isOn) => {
  paper.showsGrid = isOn;
  return isOn ? "Grid on." : "Grid off.";
});
addTool("thick", (isOn) => {
  paper.penWidth = isOn ? 7 : 2;
  return isOn ? "Thick pen." : "Thin pen.";
});

paper.showsGrid = grid.set;
report("Draw here, or press Open.");
XtManageChildren([toolbar, paper.widget]);
XtManageChild(main);
XtRealizeWidget(top);
