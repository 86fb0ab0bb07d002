import { DataError, quote } from "../../render/data-error.js";
import { MAX_MACRO_DEPTH } from "../../render/limits.js";
import type { Macros } from "./macros.js";

type Operator = (left: number, right: number) => number | boolean;

/** C's binary operators, loosest first. */
const LEVELS: readonly Readonly<Record<string, Operator>>[] = [
  { "||": (a, b) => Boolean(a || b) },
  { "&&": (a, b) => Boolean(a && b) },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << b, ">>": (a, b) => a >> b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  {
    "*": (a, b) => a * b,
    "/": (a, b) => (b ? Math.trunc(a / b) : 0),
    "%": (a, b) => (b ? a % b : 0),
  },
];

/** Works out the expression after `#if` or `#elif`. */
export function isConditionTrue(source: string, macros: Macros): boolean {
  const resolved = source.replace(
    /\bdefined\b\s*(?:\(\s*(\w+)\s*\)|(\w+))/g,
    (_, inner?: string, bare?: string) => (macros.has(inner ?? bare!) ? "1" : "0"),
  );
  const tokens = macros.expand(resolved).match(/\w+|[<>=!]=|&&|\|\||<<|>>|\S/g) ?? [];
  let at = 0;
  const fail = (): never => {
    throw new DataError(`cannot work out the condition ${quote(source)}`);
  };
  const expect = (token: string): unknown => tokens[at++] === token || fail();

  function operand(depth: number): number {
    const token = (depth <= MAX_MACRO_DEPTH && tokens[at++]) || fail();
    if (token === "!") return Number(!operand(depth + 1));
    if (token === "~") return ~operand(depth + 1);
    if (token === "-" || token === "+") return Number(`${token}1`) * operand(depth + 1);
    if (/^[A-Za-z_]/.test(token)) return 0;
    if (/^\d/.test(token)) return parseInt(token, /^0\d/.test(token) ? 8 : undefined);
    if (token !== "(") fail();
    const value = conditional(depth + 1);
    expect(")");
    return value;
  }

  function binary(level: number, depth: number): number {
    const operators = LEVELS[level];
    if (!operators) return operand(depth);
    let value = binary(level + 1, depth);
    while (Object.hasOwn(operators, tokens[at] ?? ""))
      value = Number(operators[tokens[at++]!]!(value, binary(level + 1, depth)));
    return value;
  }

  function conditional(depth: number): number {
    const value = binary(0, depth);
    if (tokens[at] !== "?") return value;
    at++;
    const ifTrue = conditional(depth + 1);
    expect(":");
    const ifFalse = conditional(depth + 1);
    return value ? ifTrue : ifFalse;
  }

  const value = conditional(0);
  return at < tokens.length ? fail() : value !== 0;
}
