// Both functions run in the page.

/** Notes when the last of the short timers is due that a module's own code sets. */
export function noteTimers(module: string): void {
  const longest = 2000;
  const folder = `/modules/${encodeURIComponent(module)}/`;
  for (const name of ['setTimeout', 'setInterval'] as const) {
    const set = self[name];
    Reflect.set(self, name, (handler: TimerHandler, delay = 0, ...rest: unknown[]) => {
      const caller = delay > 0 && delay <= longest ? new Error().stack?.split('\n')[2] : undefined;
      if (caller?.includes(folder)) {
        const known = Number(Reflect.get(self, 'mullionTimersDue') ?? 0);
        Reflect.set(self, 'mullionTimersDue', Math.max(known, performance.now() + Number(delay)));
      }
      return set(handler, delay, ...rest);
    });
  }
}

/** Waits until those have run, so a module without any costs no time. */
export function awaitTimers(): Promise<void> {
  const left = Number(Reflect.get(self, 'mullionTimersDue') ?? 0) - performance.now();
  return new Promise((resolve) => setTimeout(resolve, left > 0 ? left + 20 : 0));
}
