import { expandShares } from './expand-shares.ts';
import { findPackage, packageNameOf, type InstalledPackage } from './find-package.ts';
import type { Project } from './read-project.ts';

export const infrastructure = '@mullion/infrastructure';

const eager = [
  'react',
  'react/jsx-runtime',
  'react-dom',
  'react-dom/client',
  'zustand',
  'zustand/vanilla',
  'zustand/react',
  infrastructure,
  `${infrastructure}/react`,
];

export interface Shares {
  /** Requests that are in the shell's own script. */
  readonly eager: readonly string[];
  /** Requests that the shell fetches when a module first needs them. */
  readonly lazy: readonly string[];
  /** What the project's own `shares` stands for. */
  readonly listed: readonly string[];
  readonly all: readonly string[];
  packageOf(request: string): InstalledPackage;
}

/** What a shell provides at run time, and so what a module leaves out of its bundle. */
export function findShares(project: Project): Shares {
  const core = findPackage(infrastructure, project.folder);
  const entries = Object.entries(core.exports ?? {})
    .filter(([path, target]) => path !== './hosting' && /\.js"/.test(JSON.stringify(target)))
    .map(([path]) => infrastructure + path.slice(1));
  // React and zustand are the infrastructure's peers, so a project need not list them itself.
  const packageOf = (request: string) => findPackage(packageNameOf(request), project.folder, core.folder);
  const listed = expandShares(project.shares, packageOf);
  const lazy = [...new Set([...entries, ...listed])].filter((request) => !eager.includes(request));
  return { eager, lazy, listed, all: [...eager, ...lazy], packageOf };
}
