import { parse } from 'postcss';

/** Tailwind's rules are made from the team's own sources and theme. */
export const isPackageFile = (path: string): boolean =>
  /(^|[\\/])node_modules[\\/]/.test(path) && !/node_modules[\\/]tailwindcss[\\/]/.test(path);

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
