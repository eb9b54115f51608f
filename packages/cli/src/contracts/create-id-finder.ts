import { sep } from 'node:path';
import type TS from 'typescript';
import type { Compiler } from './describe-type.ts';
import { findNodes } from './find-nodes.ts';
import { definesToken } from './find-users.ts';
import type { Source } from './list-sources.ts';

const definer = /\bdefine(Event|Command|Service|Collection)\)?$/;

/** Follows a token back to the call that defines it. Gives nothing for one that only the running code knows. */
export function createIdFinder({ ts, checker }: Compiler, sources: readonly Source[]) {
  const compiled = new Map<string, { name?: string; id?: string }[]>();

  /** The tokens of a compiled script, each with the name of the variable or field that holds it. */
  function listTokens(path: string) {
    const known = compiled.get(path);
    if (known) return known;
    const file = ts.createSourceFile(path, ts.sys.readFile(path) ?? '', ts.ScriptTarget.Latest, true);
    const tokens = findNodes(file, ts.isCallExpression)
      .filter(({ expression }) => definer.test(expression.getText()))
      .map(({ parent, arguments: [id] }) => {
        const holder = ts.isBinaryExpression(parent) ? parent.left : (parent as TS.NamedDeclaration).name;
        return {
          name: holder?.getText().replace(/^exports\./, ''),
          id: id && ts.isStringLiteralLike(id) ? id.text : undefined,
        };
      });
    compiled.set(path, tokens);
    return tokens;
  }

  /** A declaration file has the token's type, and the script beside it, or another of its package, has the id. */
  function findCompiled(declarations: string, name: string) {
    const idsIn = (path: string) =>
      listTokens(path)
        .filter((token) => token.name === name)
        .map(({ id }) => id);
    const beside = idsIn(declarations.replace(/\.d\.([cm]?)ts$/, '.$1js'));
    const isOfPackage = ({ root }: Source) => {
      const prefix = `${root?.replaceAll(sep, '/')}/`;
      return declarations.startsWith(prefix) && !declarations.slice(prefix.length).includes('node_modules/');
    };
    const ids = new Set(
      beside.length > 0
        ? beside
        : sources
            .filter((source) => isOfPackage(source) && definesToken.test(source.text))
            .flatMap(({ path }) => idsIn(path)),
    );
    return ids.size === 1 ? [...ids][0] : undefined;
  }

  function followSymbol(symbol: TS.Symbol | undefined, depth: number): string | undefined {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const node = target?.valueDeclaration;
    if (!node || depth > 16) return;
    const { isDeclarationFile, fileName } = node.getSourceFile();
    if (isDeclarationFile)
      return ts.findAncestor(node, ts.isVariableDeclaration) && findCompiled(fileName, target.name);
    if (ts.isShorthandPropertyAssignment(node))
      return followSymbol(checker.getShorthandAssignmentValueSymbol(node), depth + 1);
    if (ts.isExportAssignment(node)) return findId(node.expression, depth + 1);
    const isFixed =
      ts.isPropertyAssignment(node) ||
      (ts.isVariableDeclaration(node) && node.parent.flags & ts.NodeFlags.Const);
    const { initializer } = node as TS.HasExpressionInitializer;
    return isFixed && initializer ? findId(initializer, depth + 1) : undefined;
  }

  function findId(node: TS.Expression, depth = 0): string | undefined {
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isAsExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isNonNullExpression(node)
    )
      return findId(node.expression, depth);
    if (!ts.isCallExpression(node)) return followSymbol(checker.getSymbolAtLocation(node), depth);
    const callee = checker.getTypeAtLocation(node.expression).getSymbol();
    const [argument] = node.arguments;
    const id = argument && definer.test(callee?.name ?? '') ? checker.getTypeAtLocation(argument) : undefined;
    return id?.isStringLiteral() ? id.value : undefined;
  }

  return findId;
}
