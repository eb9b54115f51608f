import { listAreas, splitSpecs } from './checks/specs.js';
import { runScript } from './workspace/run-script.js';
import { setUp } from './workspace/set-up.js';

const usage = () => `Usage:
  npm test                       the formatter, linter and type checker, the unit tests and the main journeys
  npm test -- AREA [FLAGS]       the browser tests of one area; the flags are Playwright's
  npm run test:all               everything; as root on Debian, it installs the programs that tests need
  npm run test:all -- --rest     only what 'npm test' leaves out

Areas: ${listAreas().join(', ')}

Example:
  npm test -- faults --grep F-4`;

/** @param {string[]} args */
function choose(args) {
  const { main, rest } = splitSpecs();
  const [first = '', ...flags] = args;
  if (args.length === 0) return { hasCodeChecks: true, playwrightArgs: main };
  if (args.join(' ') === '--all') return { hasCodeChecks: true, playwrightArgs: [] };
  if (args.join(' ') === '--all --rest') return { hasCodeChecks: false, playwrightArgs: rest };
  // With a space, Playwright would take a file's name after it for another project.
  if (listAreas().includes(first))
    return { hasCodeChecks: false, playwrightArgs: [`--project=${first}`, ...flags] };
  const problem = first.startsWith('-')
    ? "Playwright's flags work only after the name of an area."
    : `There is no area '${first}'.`;
  throw new Error(`${problem}\n\n${usage()}`);
}

await runScript(async () => {
  const args = process.argv.slice(2);
  if (args.includes('--help') || args.includes('-h')) return console.log(usage());
  const choice = choose(args);

  await setUp('tests');
  const { installPrograms } = await import('./checks/install-programs.js');
  const { runChecks } = await import('./checks/run-checks.js');
  const missing = await installPrograms(
    args[0] === '--all' ? ['ceph', 'nginx', 'firefox', 'webkit', 'java', 'prometheus'] : [],
  );
  await runChecks(choice, missing);
});
