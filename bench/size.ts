import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { against, printTable } from "./report.js";

const ONE_BUTTON = `
  import * as Xm from "./dist/index.js";
  const top = Xm.XtAppInitialize("Hello", { display: Xm.XOpenDisplay("canvas") });
  const open = Xm.XmCreateIconButton(top, "open", { label: "Open" });
  Xm.XtAddCallback(open, Xm.XmNactivateCallback, () => console.log("Opened"));
  Xm.XtManageChild(open);
  Xm.XtRealizeWidget(top);`;

function kilobytesOf(contents: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1024;
}

/** Builds the package, and bundles programs from it with esbuild. */
export function printSizes(): void {
  execFileSync(process.execPath, ["tools/build.js"], { stdio: "inherit" });
  const konva = kilobytesOf(`export { default } from "konva";`);
  printTable([
    ["Bundle, minified and gzipped", "Size", "Target", "For scale"],
    against(
      "A one-button program",
      kilobytesOf(ONE_BUTTON),
      50,
      " KB",
      `Konva alone: ${konva.toFixed(1)} KB`,
    ),
    against(
      "Everything but the font packs",
      kilobytesOf(`export * from "./dist/index.js";`),
      200,
      " KB",
    ),
  ]);
}
