import * as Xm from "xm-canvas";
import { helvetica } from "xm-canvas/fonts/helvetica";
import { EXHIBITS } from "./exhibits.js";
import { createMenuBar } from "./menus.js";
import { startPlayground } from "./playground.js";

const canvas = document.querySelector<HTMLCanvasElement>("#gallery");
const [own, cde] = await Promise.all([
  Xm.fetchResources(new URL("Gallery.ad", import.meta.url)),
  Xm.fetchResources(new URL("../themes/CDE.ad", import.meta.url)),
]);

/** Something for the file box to show. */
const FILES = {
  "/home/notes.txt": "",
  "/home/src/main.c": "",
  "/home/src/Imakefile": "",
  "/README": "",
};

/** Widgets read their resources when they are made, so a new look is a new start. */
function startGallery(isCde: boolean): Xm.Widget {
  const display = Xm.XOpenDisplay(canvas, { fonts: [helvetica], files: FILES });
  display.files.add(cde.files);
  const resourceFile = isCde ? [cde.resourceFile, own.resourceFile] : own.resourceFile;
  const top = Xm.XtAppInitialize("Gallery", { display, files: own.files, resourceFile });
  const main = Xm.XtCreateManagedWidget("main", Xm.MainWindow, top);
  const hall = Xm.XtCreateManagedWidget("hall", Xm.RowColumn, main);
  const messageWindow = Xm.XtCreateManagedWidget("message", Xm.Label, main);
  const report = (labelString: string): void => Xm.XtSetValues(messageWindow, { labelString });
  const menuBar = createMenuBar(main, report, isCde, (wantsCde) =>
    setTimeout(() => {
      Xm.XtCloseDisplay(display);
      Xm.XmUpdateDisplay(startGallery(wantsCde));
      canvas!.focus();
    }),
  );
  Xm.XtSetValues(main, { menuBar, workWindow: hall, messageWindow });

  for (const [labelString, fill] of Object.entries(EXHIBITS)) {
    const frame = Xm.XtCreateManagedWidget("frame", Xm.Frame, hall);
    Xm.XtCreateManagedWidget("title", Xm.LabelGadget, frame, { labelString });
    fill(frame, report);
  }
  Xm.XtRealizeWidget(top);
  return top;
}

startGallery(true);
await startPlayground(document.querySelector("#source")!, document.querySelector("#stage")!);
