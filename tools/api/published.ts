import { join } from "node:path";
import ts from "typescript";

/** Each entry point, and its file within the sources or the built package, without the extension. */
export const ENTRY_POINTS = {
  "xm-canvas": "index",
  "xm-canvas/inspector": "inspector/index",
  "xm-canvas/node": "node/index",
};

export interface Export {
  readonly entryPoint: string;
  readonly name: string;
  /** The name as the entry point has it, which may be an alias. */
  readonly exported: ts.Symbol;
  /** What the name stands for. */
  readonly symbol: ts.Symbol;
}

/** The package as a user's compiler sees it. */
export class PublishedApi {
  readonly checker: ts.TypeChecker;
  /** By entry point, and then by name. */
  readonly exports: readonly Export[];
  private readonly program: ts.Program;

  /** `folder` holds the built declarations. */
  constructor(folder: string) {
    const fileOf = (path: string): string => join(folder, `${path}.d.ts`);
    this.program = ts.createProgram(Object.values(ENTRY_POINTS).map(fileOf), {
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2022.d.ts"],
      strict: true,
      types: [],
    });
    this.checker = this.program.getTypeChecker();
    this.exports = Object.entries(ENTRY_POINTS).flatMap(([entryPoint, path]) =>
      this.exportsOf(entryPoint, fileOf(path)),
    );
  }

  /** Follows imports and re-exports. */
  resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** Whether the language declares it, as it does `Map` and an array's `length`. */
  isBuiltIn({ declarations = [] }: ts.Symbol): boolean {
    return declarations.some((each) =>
      this.program.isSourceFileDefaultLibrary(each.getSourceFile()),
    );
  }

  private exportsOf(entryPoint: string, file: string): Export[] {
    const source = this.program.getSourceFile(file);
    const module = source && this.checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing, or exports nothing`);
    return this.checker
      .getExportsOfModule(module)
      .map((exported) => ({
        entryPoint,
        name: exported.name,
        exported,
        symbol: this.resolve(exported),
      }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}

export function hasModifier(declaration: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return Boolean(ts.getCombinedModifierFlags(declaration) & flag);
}

export function isPrivate(member: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(member);
  return (
    hasModifier(member, ts.ModifierFlags.Private) ||
    (name !== undefined && ts.isPrivateIdentifier(name))
  );
}
