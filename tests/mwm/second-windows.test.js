import { buildSync } from "esbuild";
import * as Xm from "xm-canvas";
import { startApp } from "../support/app.js";

const creators = Object.keys(Xm).filter((name) =>
  /^XmCreate(.*Dialog(Shell)?|(Simple)?(Popup|Pulldown)Menu)$/.test(name),
);

test.each(creators)("%s starts the window manager on a display that wants frames", (name) => {
  const { top, display } = startApp({ files: { "/a": "" } });
  display.host.wantsFrames = true;
  Xm[name](top, "it");
  expect(Xm.XmIsMotifWMRunning(top)).toBe(true);
});

test("a headless display has none unless it is asked for", () => {
  const { top } = startApp();
  Xm.XtManageChild(Xm.XmCreateMessageDialog(top, "it"));
  expect(Xm.XmIsMotifWMRunning(top)).toBe(false);
});

test.each([
  ["XmCreatePushButton", false],
  ["XmCreateFormDialog", true],
])("whether a program that calls %s bundles it: %s", (create, isBundled) => {
  const contents = `import { XOpenDisplay, XtAppInitialize, ${create} } from "../../src/index.ts";
    ${create}(XtAppInitialize("Demo", { display: XOpenDisplay("canvas") }), "it");`;
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    write: false,
    metafile: true,
  });
  const sources = Object.entries(Object.values(metafile.outputs)[0].inputs);
  expect(
    sources.some(([path, { bytesInOutput }]) => /src\/mwm\//.test(path) && bytesInOutput > 0),
  ).toBe(isBundled);
});
