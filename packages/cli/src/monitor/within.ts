/** Gives what `work` does, or nothing if that takes too long. The work goes on. */
export function within<T>(milliseconds: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds, undefined).unref();
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
