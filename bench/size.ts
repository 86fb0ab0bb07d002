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

/** The gzipped size, and each layer's share of the minified code. */
function bundle(contents: string): { kilobytes: number; shares: string } {
  const { outputFiles, metafile } = buildSync({
    metafile: true,
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const code = outputFiles[0]!.contents;
  const layers = new Map<string, number>();
  for (const [path, { bytesInOutput }] of Object.entries(
    Object.values(metafile.outputs)[0]!.inputs,
  )) {
    const layer = /^dist\/(\w+)\//.exec(path)?.[1];
    if (layer && bytesInOutput) layers.set(layer, (layers.get(layer) ?? 0) + bytesInOutput);
  }
  const shares = Array.from(
    layers,
    ([layer, bytes]) => `${layer} ${Math.round((100 * bytes) / code.length)}%`,
  );
  return { kilobytes: gzipSync(code, { level: 9 }).length / 1024, shares: shares.join(", ") };
}

/** Builds the package, and bundles programs from it with esbuild. */
export function printSizes(): void {
  execFileSync(process.execPath, ["tools/build.js"], { stdio: "inherit" });
  const row = (name: string, program: string, limit: number): string[] => {
    const { kilobytes, shares } = bundle(program);
    return against(name, kilobytes, limit, " KB", shares);
  };
  printTable([
    ["Bundle, minified and gzipped", "Size", "Target: at most", "Layers"],
    row("A one-button program", ONE_BUTTON, 50),
    row("The whole of `xm-canvas`, without font packs", `export * from "./dist/index.js";`, 200),
    [
      "Konva alone",
      `${bundle(`export { default } from "konva";`).kilobytes.toPrecision(3)} KB`,
      "",
      "",
    ],
  ]);
}
