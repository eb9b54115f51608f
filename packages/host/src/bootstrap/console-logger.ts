import type { Logger } from '@mullion/infrastructure';

/** The default logger: failures and warnings go to the console, with the whole report. */
export const consoleLogger: Logger = {
  log(report) {
    const { level, module, message } = report;
    if (level === 'info') return;
    console[level === 'error' ? 'error' : 'warn']('%s', `[${module ?? 'mullion'}] ${message}`, report);
  },
};
