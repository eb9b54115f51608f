import type { ModuleContext, Report } from '@mullion/infrastructure';

export interface Failure {
  readonly module?: string;
  readonly version?: string;
  readonly phase?: string;
  readonly message: string;
  /** That of the error and of each of its causes, the innermost first. */
  readonly stack: string;
}

/** The globals of a test's page. */
export interface TestWindow {
  readonly mullionTest: {
    /** Resolves once the host has started verification's probe, which is a module like any other. */
    readonly context: Promise<ModuleContext>;
    readonly events: { readonly id: string; readonly payload: unknown }[];
  };
  mullionFailure(failure: Failure): Promise<void>;
}

/** Runs in the page before its scripts, so it can use nothing from outside its own body. */
export function listenInPage(): void {
  const events: TestWindow['mullionTest']['events'] = [];

  function tell({ module, version, phase, message, cause }: Partial<Report> & { message: string }) {
    const causes = new Set<Error>();
    for (let next = cause; next instanceof Error && !causes.has(next); next = next.cause) causes.add(next);
    const stack = [...causes]
      .reverse()
      .map((error) => error.stack)
      .join('\n');
    void (self as unknown as TestWindow).mullionFailure({ module, version, phase, message, stack });
  }

  // A shell first renders before any module runs, so only the default logger's output tells of a failure there.
  const early: Report[] = [];
  let isProbed = false;
  const print = console.error;
  function printEarly(...parts: unknown[]) {
    const report = Object(parts[2]) as Report;
    if (!isProbed && report.level === 'error' && typeof report.phase === 'string') {
      early.push(report);
      tell(report);
    }
    print(...parts);
  }
  console.error = printEarly;

  const context = new Promise<ModuleContext>((resolve) => {
    let probe: { context: ModuleContext; reports: Report[] } | undefined;
    Object.defineProperty(self, 'mullionProbe', {
      get: () => probe,
      set(value: NonNullable<typeof probe>) {
        probe = value;
        const { context, reports } = value;
        isProbed = true;
        if (console.error === printEarly) console.error = print;
        // A module may have failed before the probe was there to hear it.
        for (const { name, error } of context.modules.list())
          if (error && ![...early, ...reports].some(({ module }) => module === name))
            tell({ module: name, message: error.message, cause: error });
        reports.filter((report) => !early.includes(report)).forEach(tell);
        context.diagnostics.subscribe((activity) => {
          if (activity.kind === 'event') events.push(activity);
          if (activity.kind === 'report' && activity.report.level === 'error') tell(activity.report);
        });
        resolve(context);
      },
    });
  });
  // Verification waits for every script before it judges. A test's own assertions do their waiting.
  const mullionScriptsLoaded = async () => {};
  Object.assign(self, { mullionTest: { context, events }, mullionScriptsLoaded });
}
