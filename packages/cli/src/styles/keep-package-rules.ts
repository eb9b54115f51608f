import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { parse } from 'postcss';

/** Whether a file belongs to a package other than the project in `folder`, be it installed or linked. */
export function isPackageFile(folder: string, file: string): boolean {
  const parts = relative(folder, file).split(sep);
  // Tailwind's rules are made from the team's own sources and theme.
  if (parts.includes('node_modules')) return parts[parts.lastIndexOf('node_modules') + 1] !== 'tailwindcss';
  const holdsProject = (each: string) => !relative(each, folder).startsWith('..');
  for (let each = dirname(resolve(file)); !holdsProject(each); each = dirname(each))
    if (existsSync(join(each, 'package.json'))) return true;
  return false;
}

/** Leaves a stylesheet's imports, and the rules that a compiler has copied into it from a package. */
export function keepPackageRules(
  css: string,
  isFromPackage: (line: number, column: number) => boolean,
): string {
  const root = parse(css);
  root.walkRules((rule) => {
    const { line = 1, column = 1 } = rule.source?.start ?? {};
    if (!isFromPackage(line, column)) rule.remove();
  });
  return root.toString();
}
