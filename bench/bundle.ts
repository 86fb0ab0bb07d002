import { buildSync } from "esbuild";
import { gzipSync } from "node:zlib";

/** The smallest useful program. `library` is the path of the entry point. */
export function oneButtonProgram(library: string): string {
  return `
    import * as Xm from "${library}";
    const top = Xm.XtAppInitialize("Hello", { display: Xm.XOpenDisplay("canvas") });
    const open = Xm.XmCreateIconButton(top, "open", { label: "Open" });
    Xm.XtAddCallback(open, Xm.XmNactivateCallback, () => console.log("Opened"));
    Xm.XtManageChild(open);
    Xm.XtRealizeWidget(top);`;
}

/** Sizes are in bytes. */
export interface Bundle {
  readonly minified: number;
  readonly gzipped: number;
  /** The minified size of each module that has code in the bundle, by its path. */
  readonly modules: ReadonlyMap<string, number>;
}

export function bundle(program: string, folder = process.cwd()): Bundle {
  const { outputFiles, metafile } = buildSync({
    metafile: true,
    stdin: { contents: program, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const code = Buffer.concat(outputFiles.map(({ contents }) => contents));
  const sizes = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .map(([path, { bytesInOutput }]) => [path, bytesInOutput] as const);
  return {
    minified: code.length,
    gzipped: gzipSync(code, { level: 9 }).length,
    modules: new Map(sizes.filter(([, bytes]) => bytes > 0)),
  };
}
