import { launch } from 'puppeteer-core';
import { findCommand } from '../../scripts/checks/programs.js';

/** Whatever is not for loopback goes to the proxy, which is an empty server of the test's own. */
export function launchFirefox(proxy: { url: string }, { hasWorkers = false } = {}) {
  const port = Number(new URL(proxy.url).port);
  return launch({
    browser: 'firefox',
    executablePath: findCommand('firefox-esr'),
    timeout: 120_000,
    extraPrefsFirefox: {
      'dom.serviceWorkers.enabled': hasWorkers,
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': port,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': port,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.dns.disablePrefetch': true,
      'network.trr.mode': 5,
    },
  });
}
