import type { Build } from './page/builds.ts';

interface Load {
  readonly build: Build;
  retire(): void;
}

/** The last may be activated again without a load, and the code of those before it may still be finishing. */
const mostKept = 3;

/** The function that this gives notes a module's load, and retires its earlier ones that no longer run. */
export function createRetirer() {
  const loads = new Map<string, Load[]>();
  return (module: string, load: Load) => {
    const all = [...(loads.get(module) ?? []), load];
    const old = all.slice(0, -mostKept).filter(({ build }) => build.users === 0);
    const kept = all.filter((each) => !old.includes(each));
    loads.set(module, kept);
    for (const { retire } of old) retire();
  };
}
