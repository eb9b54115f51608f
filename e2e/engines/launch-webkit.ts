import { Builder, Key as Keys } from 'selenium-webdriver';
import { findFreePorts } from '../../scripts/checks/find-free-ports.js';
import { startDaemon } from '../../scripts/checks/start-daemon.js';
import { windowSize, type Driver, type Key, type LaunchOptions } from './driver.ts';
import { startDisplay } from './start-display.ts';

const codes: Record<Key, string> = {
  Enter: Keys.RETURN,
  Tab: Keys.TAB,
  Backspace: Keys.BACK_SPACE,
  ArrowLeft: Keys.ARROW_LEFT,
  ArrowRight: Keys.ARROW_RIGHT,
};

/** WebKitGTK's MiniBrowser, which has no headless mode and speaks only classic WebDriver. */
export async function launchWebKit({ proxyPort, home }: LaunchOptions): Promise<Driver> {
  const display = await startDisplay();
  const [port] = await findFreePorts(1);
  const url = `http://127.0.0.1:${port}`;
  const daemon = startDaemon('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], 'SIGTERM', {
    PATH: process.env.PATH,
    HOME: home,
    LANG: 'C.UTF-8',
    DISPLAY: display.name,
    // GTK would otherwise look for the desktop's services, or start them.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
    // Without a GPU, compositing runs on an OpenGL in software.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  });
  await daemon.answers(`${url}/status`);

  const proxy = `127.0.0.1:${proxyPort}`;
  const session = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(url)
    .withCapabilities({
      browserName: 'MiniBrowser',
      proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
    })
    .build();
  await session.manage().window().setRect(windowSize);

  const type = (text: string) => session.actions().sendKeys(text).perform();
  return {
    goTo: (address) => session.get(address),
    reload: () => session.navigate().refresh(),
    evaluate: (expression) => session.executeScript(`return ${expression}`),
    click: ({ x, y }) => session.actions().move({ x, y, duration: 0 }).click().perform(),
    type,
    press: (keys) => type(keys.map((key) => codes[key]).join('')),
    async quit() {
      await session.quit();
      await daemon.stop();
      await display.stop();
    },
  };
}
