/**
 * Rewrites the two sequences that change how HTML reads a script element. Minified code has them only
 * in strings, templates and regular expressions, where these escapes mean the same characters.
 */
export function escapeInlineScript(code: string): string {
  return code.replace(/<\/(?=script)/gi, '<\\/').replaceAll('<!--', '<!-\\x2d');
}
