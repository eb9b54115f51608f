import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * A template's files, by their path in the new project. Templates are working code, so what varies is a
 * string literal: each one that is a key of `literals` is replaced by its value.
 */
export function renderTemplate(template: string, literals: ReadonlyMap<string, string>): Map<string, string> {
  const folder = fileURLToPath(new URL(`../../templates/${template}`, import.meta.url));
  const fill = (literal: string, text: string) => {
    const value = literals.get(text);
    return value === undefined ? literal : quote(value);
  };
  return new Map(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((file) => [
        // npm leaves .gitignore and .npmrc out of a package, so a template spells their dot as _.
        relative(folder, file).replace(/^_/, '.'),
        readFileSync(file, 'utf8').replace(/'([\w-]+)'/g, fill),
      ]),
  );
}

function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
}
