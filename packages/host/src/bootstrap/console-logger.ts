import type { Logger } from '@mullion/infrastructure';

/** The default logger: failures and warnings go to the console, with the whole report, and a stack that a user can copy. */
export const consoleLogger: Logger = {
  log(report) {
    const { level, module, message, cause } = report;
    if (level === 'info') return;
    console[level === 'error' ? 'error' : 'warn'](
      '%s',
      `[${module ?? 'mullion'}] ${message}`,
      report,
      cause ?? '',
    );
  },
};
