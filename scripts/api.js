import { rmSync } from 'node:fs';
import { runScript } from './workspace/run-script.js';
import { setUp } from './workspace/set-up.js';

await runScript(async () => {
  await setUp();
  const { writeWhole } = await import('./sites/write-whole.js');
  const { createApiReports } = await import('./api/create-api-reports.js');
  const { listApiReports } = await import('./api/list-api-reports.js');
  const { createApiPages, referenceFolder } = await import('./api/create-api-pages.js');
  const { createErrorsPage, errorsPage } = await import('./api/create-errors-page.js');
  const errors = await createErrorsPage();
  const reports = createApiReports();
  for (const file of listApiReports()) if (!reports.has(file)) rmSync(file);
  const pages = await createApiPages();
  rmSync(referenceFolder, { recursive: true, force: true });
  for (const [file, text] of [...reports, ...pages]) writeWhole(file, text);
  writeWhole(errorsPage, errors);
  console.log(
    `Wrote ${reports.size} API reports, the API reference and the error codes. Review them with git diff.`,
  );
});
