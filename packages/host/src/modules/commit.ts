import { flushSync } from 'react-dom';
import { ModuleError } from './module-error.ts';
import type { Activation, Lifecycle } from './slot.ts';

/**
 * Puts staged activations in the place of what their modules showed before: all of them, or none.
 * With `onTrial` they must also survive their first render. All of it happens in one task, so the
 * browser never paints a release that is taken back.
 */
export function commit(lifecycle: Lifecycle, group: readonly Activation[], onTrial: boolean): void {
  const { batch } = lifecycle.runtime;
  const outgoing = group.flatMap(({ slot }) => (slot.running ?? slot.standIn)?.scope ?? []);
  const incoming = group.map(({ scope }) => scope);
  const perform = (changes: () => void) =>
    onTrial ? flushSync(() => batch.run(changes)) : batch.run(changes);

  function restore() {
    for (const scope of incoming.toReversed()) scope.withdraw();
    for (const scope of outgoing) scope.guard('activate', scope.apply);
    batch.defer(() => outgoing.forEach((scope) => scope.confirm()));
  }

  let failure: ModuleError | undefined;
  perform(() => {
    for (const scope of outgoing.toReversed()) scope.withdraw();
    for (const { scope, release } of group) {
      try {
        scope.apply();
      } catch (cause) {
        failure = new ModuleError(release, 'activate', cause);
        return restore();
      }
    }
  });
  if (failure) throw failure;

  const crash = onTrial && group.find((activation) => activation.crash)?.crash;
  if (crash) {
    perform(restore);
    throw crash;
  }

  for (const activation of group) {
    const { slot, release } = activation;
    const { running } = slot;
    if (running) slot.replacedAt = lifecycle.tick();
    // A release that was rolled back is none to return to.
    if (slot.previous?.signature === release.signature) slot.previous = undefined;
    else if (running && !running.crash && running.release.signature !== release.signature)
      slot.previous = running.release;
    slot.running = activation;
    slot.standIn = undefined;
    activation.scope.owner.peers = [];
  }
  for (const scope of outgoing) scope.dispose();
  for (const scope of incoming) scope.confirm();
}
