const { transformSync } = require("esbuild");

/** Lets jest run TypeScript and ES modules. */
module.exports = {
  process: (source, sourcefile) =>
    transformSync(source, {
      sourcefile,
      loader: sourcefile.endsWith(".ts") ? "ts" : "js",
      format: "cjs",
      target: "es2022",
      sourcemap: "inline",
    }),
};
