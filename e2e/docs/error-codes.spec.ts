import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { assertCodesDescribed } from '../../scripts/api/assert-codes-described.js';
import { createErrorsPage, errorsPage } from '../../scripts/api/create-errors-page.js';
import { findErrorCodes } from '../../scripts/api/find-error-codes.js';

const description = { cause: 'It broke.', remedy: 'Mend it.' };

function createPackage(name: string, raised: string[], described: Record<string, typeof description>) {
  return {
    file: `${name}/error-codes.ts`,
    raised: new Map(raised.map((code) => [code, `${name}/src/load.ts`])),
    described,
  };
}

test('the page of error codes is up to date', async () => {
  expect(await createErrorsPage(), 'Run `npm run api` and commit docs/reference/errors.md').toBe(
    readFileSync(errorsPage, 'utf8').replaceAll('\r\n', '\n'),
  );
});

test('a code that is not described is refused, with the file that raises it', () => {
  expect(() => assertCodesDescribed([createPackage('host', ['TOO_LATE'], {})])).toThrow(
    'host/src/load.ts raises TOO_LATE, which has no cause and remedy. Add them to host/error-codes.ts.',
  );
});

test('a code with a blank remedy is refused', () => {
  const host = createPackage('host', ['TOO_LATE'], { TOO_LATE: { ...description, remedy: ' ' } });
  expect(() => assertCodesDescribed([host])).toThrow('TOO_LATE needs both a cause and a remedy');
});

test('a description of a code that is no longer raised is refused', () => {
  expect(() => assertCodesDescribed([createPackage('host', [], { TOO_LATE: description })])).toThrow(
    'host/error-codes.ts describes TOO_LATE, which its package does not raise.',
  );
});

test('a code that two packages raise is described by one of them', () => {
  const host = createPackage('host', ['TOO_LATE'], { TOO_LATE: description });
  const cli = createPackage('cli', ['TOO_LATE'], {});
  expect(() => assertCodesDescribed([cli, host])).not.toThrow();
  expect(() => assertCodesDescribed([{ ...cli, described: host.described }, host])).toThrow(
    'TOO_LATE is described in both cli/error-codes.ts and host/error-codes.ts.',
  );
});

test('a code is found however it is raised, but not where it is only mentioned', () => {
  const source = `
    // 'IN_A_COMMENT'
    type Known = 'IN_A_TYPE';
    if (error.code === 'COMPARED' || ['ENOENT'].includes(error.code)) throw new CliError('FAILED', 'It failed.');
    log({ code: isLate ? 'TOO_LATE' : (error.code ?? 'MISSING_NOT_404') });
    refuse(\`NO_MODULE\`);
  `;
  expect(findErrorCodes('load.ts', source)).toEqual(['FAILED', 'TOO_LATE', 'MISSING_NOT_404', 'NO_MODULE']);
});

test('a code that is built from parts is refused', () => {
  for (const source of ['refuse(`STATE_${kind}`)', "refuse(kind + '_FAILED')"])
    expect(() => findErrorCodes('load.ts', source)).toThrow('load.ts builds a code from parts');
});
