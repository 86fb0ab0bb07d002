import ts from "typescript";
import { isPrivate, type PublishedApi } from "./published.js";

function typeNameIn(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  return ts.isImportTypeNode(node) && !node.isTypeOf ? node.qualifier : undefined;
}

/** The types that exports mention although no entry point has them, each with the exports that do. */
export function unexportedTypes(api: PublishedApi): Map<string, Set<string>> {
  const importable = new Set(api.exports.map(({ symbol }) => symbol));
  const isHidden = (type: ts.Symbol): boolean =>
    !importable.has(type) && !api.isBuiltIn(type) && !(type.flags & ts.SymbolFlags.TypeParameter);
  const users = new Map<string, Set<string>>();
  for (const { name, symbol } of api.exports) {
    const visit = (node: ts.Node): void => {
      if (ts.isClassElement(node) && isPrivate(node)) return;
      const typeName = typeNameIn(node);
      const mentioned = typeName && api.checker.getSymbolAtLocation(typeName);
      const type = mentioned && api.resolve(mentioned);
      if (type && isHidden(type))
        users.set(type.name, (users.get(type.name) ?? new Set<string>()).add(name));
      ts.forEachChild(node, visit);
    };
    symbol.declarations?.forEach(visit);
  }
  return users;
}

/** The exported functions for which an editor shows no description. Constants and aliases count. */
export function undocumentedFunctions({ checker, exports }: PublishedApi): string[] {
  return exports
    .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value)
    .filter(({ symbol }) => checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0)
    .filter(({ exported, symbol }) =>
      [exported, symbol].every((each) => each.getDocumentationComment(checker).length === 0),
    )
    .map(({ name }) => name);
}
