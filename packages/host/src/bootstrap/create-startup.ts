import type { Startup } from '@mullion/infrastructure/hosting';

export function createStartup(): Startup & { finish(): void } {
  let isPending = true;
  let resolve = () => {};
  return {
    isPending: () => isPending,
    finished: new Promise((done) => (resolve = done)),
    finish() {
      isPending = false;
      resolve();
    },
  };
}
