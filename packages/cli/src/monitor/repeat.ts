/** Runs `work`, which must not reject, with a pause before each run. Stopping it waits for a run that is under way. */
export function repeat(pause: number, work: () => Promise<unknown>): () => Promise<unknown> {
  let running: Promise<unknown> = Promise.resolve();
  let isStopped = false;
  const timer = setTimeout(() => (running = work().then(() => isStopped || timer.refresh())), pause);
  return () => {
    isStopped = true;
    clearTimeout(timer);
    return running;
  };
}
