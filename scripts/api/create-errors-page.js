import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { listFiles } from '../workspace/list-files.js';
import { root } from '../workspace/root.js';
import { assertCodesDescribed } from './assert-codes-described.js';
import { findErrorCodes } from './find-error-codes.js';

/** @typedef {import('./assert-codes-described.js').PackageCodes} PackageCodes */

export const errorsPage = join(root, 'docs/reference/errors.md');

const notice =
  "<!-- Written by `npm run api` from each package's error-codes.ts. Edit those, not this page. -->";

const introduction = `Mullion's errors and warnings have a code, such as [\`VIEW_NOT_FOUND\`](#view_not_found). Match on the code in
programs and tests. The message is for people, and names the module, file or value at fault.

| Where | The code is |
| - | - |
| An error that is thrown, or a promise that rejects | \`error.code\` |
| The shell's \`logger\` | \`report.code\`, beside \`level\`, \`module\` and \`cause\` |
| A release command with \`--json\` | \`error.code\`, and for \`check\` and \`list\` the \`code\` of each of the \`problems\` |

Without \`--json\`, a command prints only the message. A code that is not on this page comes from elsewhere, such
as a module's own code or Node's \`ENOENT\`. Each code is an error, unless its entry says otherwise.`;

const sections = [
  {
    heading: 'In the browser',
    lead: 'The page throws or logs these. Commands give a few of them too, when they find the same fault.',
    folders: ['infrastructure/core', 'packages/host'],
  },
  {
    heading: 'In the manifest',
    lead:
      'The page and the commands both give these for what a manifest holds. If the page gets no manifest at all, see ' +
      '[`MANIFEST_UNREACHABLE`](#manifest_unreachable) and [`MANIFEST_DENIED`](#manifest_denied).',
    folders: ['packages/manifest'],
  },
  {
    heading: 'On the command line',
    lead:
      'These come from `mullion`, and from the functions of `@mullion/cli`. If a module is switched off, ' +
      '`check` reports the faults of its files as warnings.',
    folders: ['packages/cli'],
  },
  { heading: 'In tests', lead: 'From `@mullion/testing`.', folders: ['packages/testing'] },
];

/** The page of error codes. Throws if the codes that are described are not those that the source raises. */
export async function createErrorsPage() {
  const filled = await Promise.all(
    sections.map(async (section) => ({
      ...section,
      packages: await Promise.all(section.folders.map(readCodes)),
    })),
  );
  assertCodesDescribed(filled.flatMap(({ packages }) => packages));

  const contents = sections.map(
    ({ heading }) => `- [${heading}](#${heading.toLowerCase().replaceAll(' ', '-')})`,
  );
  const body = filled.flatMap(({ heading, lead, packages }) => [
    `## ${heading}`,
    lead,
    ...packages
      .flatMap(({ described }) => Object.entries(described))
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .flatMap(([code, { cause, remedy }]) => [`### \`${code}\``, cause, `**Remedy:** ${remedy}`]),
  ]);
  const text = ['# Error codes', notice, introduction, contents.join('\n'), ...body].join('\n\n');
  return format(text, { ...(await resolveConfig(errorsPage)), filepath: errorsPage });
}

/**
 * @param {string} folder a package's, from the root
 * @returns {Promise<PackageCodes>}
 */
async function readCodes(folder) {
  const raised = listFiles(join(root, folder, 'src'), ['fixtures'])
    .filter((path) => /(?<!\.test)\.tsx?$/.test(path))
    .flatMap((path) => {
      const source = relative(root, path).replaceAll(sep, '/');
      const codes = findErrorCodes(source, readFileSync(path, 'utf8'));
      return codes.map((code) => /** @type {const} */ ([code, source]));
    });

  const file = `${folder}/error-codes.ts`;
  // Node 20 can't import TypeScript.
  const script = ts.transpile(readFileSync(join(root, file), 'utf8'), { module: ts.ModuleKind.ESNext });
  /** @type {{ errorCodes: PackageCodes['described'] }} */
  const { errorCodes } = await import(`data:text/javascript,${encodeURIComponent(script)}`);
  return { file, described: errorCodes, raised: new Map(raised) };
}
