import '@mullion/design/tokens.css';
import '@mullion/design/page.css';
import { bootstrap, consoleLogger } from '@mullion/host';
import { Shell } from './shell.tsx';

bootstrap({
  shell: Shell,
  logger: {
    // The default logger prints only failures and warnings.
    log: (report) =>
      report.code === 'ORDER_SAVED' ? console.info(report.message) : consoleLogger.log(report),
  },
});
