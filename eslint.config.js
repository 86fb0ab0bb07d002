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

/** The folders of src/xm. Each may import only from those before it, and from src/xm itself. */
const FAMILIES = [
  "drawing",
  "strings",
  "traversal",
  "core",
  "buttons",
  "shells",
  "layout",
  "scrolling",
  "menus",
  "list",
  "text",
  "dialogs",
  "choosers",
];

function importPatterns(folder) {
  const level = LAYERS.findIndex((folders) => folders.includes(folder));
  const isHost = level === LAYERS.length - 1;
  const forbidden = (isHost ? LAYERS[level] : LAYERS.slice(level + 1).flat()).filter(
    (other) => other !== folder,
  );
  const laterLayers = {
    regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
    message: `src/${folder} must not know of that layer.`,
  };
  const foreignModules = {
    regex: "^[^.]|^(\\.\\./)+index\\.js$",
    message: "The library imports only its own modules.",
  };
  return folder === "node" ? [laterLayers] : [laterLayers, foreignModules];
}

const layerRules = LAYERS.flat().map((folder) => {
  const pageGlobals = folder === "browser" ? [] : ["document", "window", "navigator", "fetch"];
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns: importPatterns(folder) }],
      "no-restricted-globals": ["error", ...pageGlobals],
    },
  };
});

function familyRule(files, laterFamilies) {
  const later = {
    regex: `^(\\.\\.?/)+(xm/)?(${laterFamilies.join("|")})/`,
    message: "That family comes later. Ask for a role instead.",
  };
  const patterns = [...importPatterns("xm"), later];
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const familyRules = [
  familyRule("src/xm/*.ts", FAMILIES),
  ...FAMILIES.slice(0, -1).map((family, at) =>
    familyRule(`src/xm/${family}/**/*.ts`, FAMILIES.slice(at + 1)),
  ),
];

const TUPLES = [
  "AssignmentExpression[left.type=ArrayPattern][right.type=ArrayExpression]",
  "VariableDeclarator[id.type=ArrayPattern] > ArrayExpression.init:not(:has(> SpreadElement))",
].map((selector) => ({ selector, message: "Give each value a line of its own." }));

const CAST = ":matches(TSAsExpression, TSTypeAssertion)";

const GUESSES = [
  `${CAST}[expression.name=parent]`,
  `${CAST}[expression.property.name=parent]`,
  `${CAST}[expression.expression.property.name=parent]`,
  `${CAST} > .typeAnnotation:matches(TSTypeLiteral, [typeName.name=Partial])`,
  `${CAST} > .typeAnnotation > :matches(TSTypeLiteral, [typeName.name=Partial])`,
  "CallExpression[callee.property.name=/^(test|exec)$/] > .arguments[property.name=className]",
  "CallExpression > .callee[object.property.name=className][property.name=/^(match|search|includes|endsWith)$/]",
].map((selector) => ({
  selector,
  message: "Do not guess what a widget is: use roleOf, parentOf or instanceof.",
}));

const EXPORT_ALL = {
  selector: "ExportAllDeclaration:not([source.value=/generated/])",
  message: "List the names: each is a promise.",
};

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
      "no-nested-ternary": "error",
      "no-restricted-syntax": ["error", ...TUPLES],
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
  {
    files: ["src/**/*.ts"],
    rules: { "no-restricted-syntax": ["error", ...TUPLES, ...GUESSES, EXPORT_ALL] },
  },
  layerRules,
  familyRules,
);
