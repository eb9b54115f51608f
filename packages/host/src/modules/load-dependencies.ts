import { MullionError } from '@mullion/infrastructure';
import { checkDependencies } from '@mullion/manifest/internal';
import type { Candidate } from '../catalogs/plan.ts';
import { ModuleError } from './module-error.ts';
import type { Lifecycle, Slot } from './slot.ts';

export async function loadDependencies(lifecycle: Lifecycle, slot: Slot, release: Candidate): Promise<void> {
  if (!release.dependsOn?.length) return;

  // The catalog's check covered the live releases. A canary or a fallback may depend on others.
  if (release !== slot.plan.releases.at(-1)) {
    const graph = [...lifecycle.slots.values()].flatMap((other) =>
      other === slot ? release : (other.plan.releases[0] ?? []),
    );
    const problem = checkDependencies(graph).find(({ module }) => module === release.name);
    if (problem) throw new ModuleError(release, 'catalog', new MullionError(problem.code, problem.message));
  }

  await Promise.all(
    release.dependsOn.map((name) =>
      lifecycle.ensure(name).catch((cause) => {
        const error = new MullionError(
          'DEPENDENCY_FAILED',
          `It needs '${name}', which could not be loaded.`,
          { cause },
        );
        throw new ModuleError(release, 'load', error);
      }),
    ),
  );
}
