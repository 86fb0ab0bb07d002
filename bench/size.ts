import { execFileSync } from "node:child_process";
import { bundle, oneButtonProgram, type Bundle } from "./bundle.js";
import { against, printTable } from "./report.js";

/** Each layer's share of the minified code. */
function sharesOf({ minified, modules }: Bundle): string {
  const layers = new Map<string, number>();
  for (const [path, bytes] of modules) {
    const layer = /^dist\/(\w+)\//.exec(path)?.[1];
    if (layer) layers.set(layer, (layers.get(layer) ?? 0) + bytes);
  }
  return Array.from(
    layers,
    ([layer, bytes]) => `${layer} ${Math.round((100 * bytes) / minified)}%`,
  ).join(", ");
}

/** Builds the package, and bundles programs from it with esbuild. */
export function printSizes(): void {
  execFileSync(process.execPath, ["tools/build.js"], { stdio: "inherit" });
  const row = (name: string, program: string, limit: number): string[] => {
    const bundled = bundle(program);
    return against(name, bundled.gzipped / 1024, limit, " KB", sharesOf(bundled));
  };
  printTable([
    ["Bundle, minified and gzipped", "Size", "Target: at most", "Layers"],
    row("A one-button program", oneButtonProgram("./dist/index.js"), 50),
    row("The whole of `xm-canvas`, without font packs", `export * from "./dist/index.js";`, 200),
    [
      "Konva alone",
      `${(bundle(`export { default } from "konva";`).gzipped / 1024).toPrecision(3)} KB`,
      "",
      "",
    ],
  ]);
}
