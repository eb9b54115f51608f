import { rmSync } from 'node:fs';
import { runScript } from './workspace/run-script.js';
import { setUp } from './workspace/set-up.js';

await runScript(async () => {
  await setUp();
  const { writeWhole } = await import('./sites/write-whole.js');
  const { createApiReports } = await import('./api/create-api-reports.js');
  const { listApiReports } = await import('./api/list-api-reports.js');
  const reports = createApiReports();
  for (const file of listApiReports()) if (!reports.has(file)) rmSync(file);
  for (const [file, text] of reports) writeWhole(file, text);
  console.log(`Wrote ${reports.size} API reports. Review them with git diff.`);
});
