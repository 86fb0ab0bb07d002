import * as Xm from "xm-canvas";
import { EXHIBITS } from "./exhibits.js";

const top = Xm.XtAppInitialize("Gallery", {
  display: Xm.XOpenDisplay(document.querySelector("canvas")),
  ...(await Xm.fetchResources(new URL("Gallery.ad", import.meta.url))),
});
const main = Xm.XtCreateManagedWidget("main", Xm.MainWindow, top);
const hall = Xm.XtCreateManagedWidget("hall", Xm.RowColumn, main);
const messageWindow = Xm.XtCreateManagedWidget("message", Xm.Label, main);
Xm.XtSetValues(main, { workWindow: hall, messageWindow });

for (const [labelString, fill] of Object.entries(EXHIBITS)) {
  const frame = Xm.XtCreateManagedWidget("frame", Xm.Frame, hall);
  Xm.XtCreateManagedWidget("title", Xm.LabelGadget, frame, { labelString });
  fill(frame, (news) => Xm.XtSetValues(messageWindow, { labelString: news }));
}
Xm.XtRealizeWidget(top);
