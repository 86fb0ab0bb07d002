// The checks of the API must themselves be able to fail.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { undocumentedFunctions, unexportedTypes } from "../../tools/api/checks.js";
import { brokenPromises, promisesOf } from "../../tools/api/promises.js";
import { ENTRY_POINTS, PublishedApi } from "../../tools/api/published.js";

function apiOf(declarations) {
  const folder = mkdtempSync(join(tmpdir(), "xm-canvas-api-"));
  try {
    for (const path of Object.values(ENTRY_POINTS)) {
      const file = join(folder, `${path}.d.ts`);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, `${path === "index" ? declarations : ""}\nexport {};`);
    }
    return new PublishedApi(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test("a promise is broken by a name or member that goes or is hidden, but not by one that moves to a base", () => {
  const released = apiOf(`
    export declare function gone(): void;
    export declare class Base { inherited: number }
    export declare class Dial extends Base {
      static made: number; moved: number; hidden: number; narrowed: number; protected widened: number; protected hook(): void;
    }
    export declare class Knob {}`);
  const current = apiOf(`
    export declare class Base { moved: number }
    export declare class Dial extends Base { private hidden; protected narrowed: number; widened: number }
    declare class Knob {}
    export type { Knob };`);
  expect(brokenPromises(promisesOf(released), promisesOf(current))).toEqual([
    "xm-canvas Base has lost .inherited",
    "xm-canvas Dial has lost static.made",
    "xm-canvas Dial has lost .hidden",
    "xm-canvas Dial has lost .narrowed",
    "xm-canvas Dial has lost protected.hook",
    "xm-canvas Dial has lost .inherited",
    "xm-canvas Knob has lost value",
    "xm-canvas gone is gone",
  ]);
});

test("a type is missed unless it is exported, built in or a parameter", () => {
  const api = apiOf(`
    interface Hidden {}
    export interface Shown {}
    export declare function take<T>(a: T, b: Shown, c: Map<string, Hidden>): void;`);
  expect(unexportedTypes(api)).toEqual(new Map([["Hidden", new Set(["take"])]]));
});

test("functions, constants that are functions, and aliases need a doc comment", () => {
  const api = apiOf(`
    /** Does it. */
    export declare function described(): void;
    export declare function bare(): void;
    export declare const constant: typeof described, count: number;
    export { described as describedAlias, bare as bareAlias };`);
  expect(undocumentedFunctions(api)).toEqual(["bare", "bareAlias", "constant"]);
});
