import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each layer may import only from those before it. The two hosts know nothing of each other. */
const LAYERS = [
  ["render", "fonts"],
  ["xlib"],
  ["xt"],
  ["xm"],
  ["dt", "mwm"],
  ["inspector"],
  ["browser", "node"],
];

const layerRules = LAYERS.flatMap((folders, level) =>
  folders.map((folder) => {
    const isHost = level === LAYERS.length - 1;
    const forbidden = [
      ...LAYERS.slice(level + 1).flat(),
      ...(isHost ? folders.filter((other) => other !== folder) : []),
    ];
    const patterns = [
      {
        regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
        message: `src/${folder} must not know of that layer.`,
      },
      ...(folder === "node"
        ? []
        : [
            {
              regex: "^[^.]|^(\\.\\./)+index\\.js$",
              message: "The library imports only its own modules.",
            },
          ]),
    ];
    const pageGlobals = folder === "browser" ? [] : ["document", "window", "navigator", "fetch"];
    return {
      files: [`src/${folder}/**/*.ts`],
      rules: {
        "no-restricted-imports": ["error", { patterns }],
        "no-restricted-globals": ["error", ...pageGlobals],
      },
    };
  }),
);

export default typescript.config(
  { ignores: ["dist", ".cache", "**/*.generated.ts"] },
  js.configs.recommended,
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // A class gets the fields of its resource table by merging with an interface.
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "always" }],
    },
  },
  { files: ["**/*.js", "**/*.cjs"], languageOptions: { globals: globals.node } },
  {
    files: ["tests/**/*.js"],
    languageOptions: { globals: { ...globals.jest, ...globals.browser } },
  },
  layerRules,
);
