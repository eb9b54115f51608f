import { launch } from 'puppeteer-core';
import { findCommand } from '../../scripts/checks/programs.js';
import { windowSize, type Driver, type LaunchOptions } from './driver.ts';

/** Debian has no geckodriver, so this speaks WebDriver BiDi to Firefox itself. */
export async function launchFirefox({ proxyPort, home }: LaunchOptions): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findCommand('firefox-esr'),
    timeout: 120_000,
    defaultViewport: windowSize,
    env: { PATH: process.env.PATH, HOME: home },
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxyPort,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.dns.disablePrefetch': true,
      'network.trr.mode': 5,
    },
  });
  const page = await browser.newPage();
  return {
    goTo: async (url) => void (await page.goto(url)),
    reload: async () => void (await page.reload()),
    evaluate: (expression) => page.evaluate(expression),
    click: ({ x, y }) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    async press(keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    quit: () => browser.close(),
  };
}
