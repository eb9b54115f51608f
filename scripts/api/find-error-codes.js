import { METHODS } from 'node:http';
import { constants } from 'node:os';
import ts from 'typescript';

/** Strings that only look like codes. Listing these, and not the ways to raise a code, lets none slip by. */
const notCodes = new Set([
  ...Object.keys(constants.errno),
  ...Object.keys(constants.signals),
  ...METHODS,
  // Variables of the environment, and a global of React's.
  ...['BUILDKITE_BUILD_CREATOR', 'BUILD_REQUESTEDFOR', 'BUILD_USER_ID', 'CIRCLE_USERNAME', 'GITHUB_ACTOR'],
  ...['GITHUB_TRIGGERING_ACTOR', 'GITLAB_USER_LOGIN', 'IS_REACT_ACT_ENVIRONMENT', 'MULLION_SITE'],
  // The headings of tables, and a button's label.
  ...['BY', 'CANARY', 'CHANGE', 'FALLBACK', 'LIVE', 'LOAD', 'NAME', 'REVISION', 'OK'],
  ...['BROWSERS', 'FAILING', 'MODULES', 'PREVIEW', 'RATE', 'VERSION'],
  // A form of Unicode, a placeholder in a build, and a setting of the S3 client.
  ...['NFKD', 'PENDINGHASH', 'WHEN_REQUIRED'],
]);

const comparisons = [ts.SyntaxKind.EqualsEqualsEqualsToken, ts.SyntaxKind.ExclamationEqualsEqualsToken];

/**
 * The codes that a source file raises: every string in capitals that it does more with than compare.
 * @param {string} file
 * @param {string} text
 */
export function findErrorCodes(file, text) {
  /** @type {Set<string>} */
  const codes = new Set();
  /** @param {ts.Node} node */
  function visit(node) {
    if (isPiecedTogether(node)) {
      throw new Error(
        `${file} builds a code from parts, ${node.getText()}, which no search can find. Write each code in full.`,
      );
    }
    const isCode = ts.isStringLiteralLike(node) && /^[A-Z][A-Z\d_]*[A-Z\d]$/.test(node.text);
    if (isCode && !notCodes.has(node.text) && !isOnlyMentioned(node)) codes.add(node.text);
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return [...codes];
}

/** @param {ts.Node} node */
function isOnlyMentioned({ parent }) {
  if (ts.isBinaryExpression(parent)) return comparisons.includes(parent.operatorToken.kind);
  return ts.isCaseClause(parent) || ts.isLiteralTypeNode(parent);
}

/**
 * Whether this is a template or a sum such as `STATE_${kind}` or `kind + '_FAILED'`.
 * @param {ts.Node} node
 */
function isPiecedTogether(node) {
  const isSum = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
  const parts = ts.isTemplateExpression(node)
    ? [node.head, ...node.templateSpans.map(({ literal }) => literal)]
    : isSum
      ? [node.left, node.right].filter(ts.isStringLiteralLike)
      : [];
  const fixed = parts.map(({ text }) => text).join('');
  return /^[A-Z\d_]+$/.test(fixed) && /[A-Z]_|_[A-Z]/.test(fixed);
}
