// A list of promises has a line for each export: its entry point, its name, and a word for each way to use it.
//   value, type     The name is one
//   .x              An instance has the member, its own or inherited
//   static.x        The class, or the constant, has it
//   protected.x     A subclass can reach it; `protected-static.x` likewise
import ts from "typescript";
import { hasModifier, isPrivate, type Export, type PublishedApi } from "./published.js";

function membersOf(api: PublishedApi, type: ts.Type): ts.Symbol[] {
  const isKeyedBySymbol = ({ name }: ts.Symbol): boolean => name.startsWith("__@");
  return api.checker
    .getPropertiesOfType(type)
    .filter((member) => !(member.flags & ts.SymbolFlags.Prototype) && !isKeyedBySymbol(member))
    .filter((member) => !api.isBuiltIn(member) && !member.declarations?.some(isPrivate));
}

function isProtected({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some((each) => hasModifier(each, ts.ModifierFlags.Protected));
}

function usesOf(api: PublishedApi, { exported, symbol }: Export): string[] {
  const { checker } = api;
  const uses: string[] = [];
  const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
  if (symbol.flags & ts.SymbolFlags.Value && !isTypeOnly) {
    uses.push("value");
    // A constant that holds a class, such as `xmLabelWidgetClass`, has the class's members.
    for (const member of membersOf(api, checker.getTypeOfSymbol(symbol)))
      uses.push(`${isProtected(member) ? "protected-" : ""}static.${member.name}`);
  }
  if (symbol.flags & ts.SymbolFlags.Type) {
    uses.push("type");
    for (const member of membersOf(api, checker.getDeclaredTypeOfSymbol(symbol)))
      uses.push(`${isProtected(member) ? "protected" : ""}.${member.name}`);
  }
  return uses;
}

export function promisesOf(api: PublishedApi): string[] {
  return api.exports.map((each) => [each.entryPoint, each.name, ...usesOf(api, each)].join(" "));
}

function parse(line: string): [name: string, uses: string[]] {
  const words = line.split(" ");
  return [words.slice(0, 2).join(" "), words.slice(2)];
}

/** What `released` promises and `current` does not. A protected member may have become public. */
export function brokenPromises(released: readonly string[], current: readonly string[]): string[] {
  const currentUses = new Map(current.map(parse));
  return released.map(parse).flatMap(([name, uses]) => {
    const kept = currentUses.get(name);
    if (!kept) return [`${name} is gone`];
    return uses
      .filter((use) => !kept.includes(use) && !kept.includes(use.replace(/^protected-?/, "")))
      .map((use) => `${name} has lost ${use}`);
  });
}
