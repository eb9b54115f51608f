import { runScript } from './workspace/run-script.js';
import { setUp } from './workspace/set-up.js';

const usage = `Usage: npm run visit [-- URL]

Sends new browsers to the portal at URL (default: http://127.0.0.1:8080/), two at a time, until you stop it.
Each signs in and saves an order. Start the portal first, with 'npm start -- portal'.

Example:
  npm run visit -- http://127.0.0.1:3000/`;

await runScript(async () => {
  const [url = 'http://127.0.0.1:8080/', ...rest] = process.argv.slice(2);
  if (url === '--help' || url === '-h') return console.log(usage);
  if (rest.length > 0 || !URL.canParse(url)) throw new Error(usage);
  await setUp('portal');
  const { chromium } = await import('@playwright/test');
  const { findBrowser } = await import('./checks/find-browser.js');
  const browser = await chromium.launch({ executablePath: findBrowser() });
  let count = 0;

  async function visit() {
    const number = ++count;
    const page = await browser.newPage({ baseURL: url });
    await page.request.post('api/session', { data: { user: 'clerk', password: 'harbour' } });
    await Promise.all([page.waitForResponse('health'), page.goto(`orders/${(number % 1000) + 1}/edit`)]);
    const save = page.getByRole('button', { name: 'Save' });
    await save.click();
    const outcome = await save.waitFor({ state: 'hidden', timeout: 2000 }).then(
      () => 'saved',
      () => 'could not save',
    );
    console.log(`Browser ${number} ${outcome} an order.`);
    await page.context().close();
  }

  async function keepVisiting() {
    for (;;) await visit();
  }
  await Promise.all([keepVisiting(), keepVisiting()]).finally(() => browser.close());
});
