import { countReport, isListed } from './count-report.ts';
import { caps, createLedger } from './ledger.ts';
import { noteListing } from './note-listing.ts';

const live = { name: 'a', version: '1', entry: 'a.js' };
const ran = { module: 'a', version: '1', step: '', kind: 'ran' } as const;

function setUp() {
  const ledger = createLedger();
  noteListing(ledger, [live], 0);
  const release = ledger.modules.get('a')!.releases[0]!;
  function fail(message: string, times = 1) {
    for (let time = 0; time < times; time++)
      countReport(ledger, { ...ran, kind: 'failed', error: { phase: '', message, stack: '' } }, 0);
  }
  const countOf = (message: string) => release.errors.find((error) => error.message === message)?.count;
  return { ledger, release, fail, countOf };
}

it('HLT-6 forgets the oldest releases and steps, but never the live release', () => {
  const { ledger, release } = setUp();
  for (let version = 2; version <= 50; version++) {
    noteListing(ledger, [{ ...live, canary: { version: `${version}`, entry: 'b.js', percent: 5 } }], 0);
    countReport(ledger, { ...ran, step: `${version}@5` }, 0);
  }
  const { releases, steps } = ledger.modules.get('a')!;
  expect([releases.length, steps.length, release.tallies.length]).toEqual([
    caps.releases,
    caps.steps,
    caps.steps,
  ]);
  expect(['1', '2', '49'].map((version) => isListed(ledger, { ...ran, version }))).toEqual([
    true,
    false,
    true,
  ]);
  expect(['', '2@5', '49@5'].map((step) => isListed(ledger, { ...ran, step }))).toEqual([true, false, true]);
});

it('HLT-6 forgets a module a week after its removal, unless it is back', () => {
  const { ledger } = setUp();
  const week = 7 * 86_400_000;
  noteListing(ledger, [], 1);
  noteListing(ledger, [live], 2);
  noteListing(ledger, [], 2 * week);
  expect(isListed(ledger, ran)).toBe(true);
  noteListing(ledger, [], 3 * week + 1);
  expect(isListed(ledger, ran)).toBe(false);
});

it('HLT-6 a flood of different errors leaves a frequent one in place', () => {
  const { release, fail, countOf } = setUp();
  fail('real', 2);
  for (let index = 0; index < 1000; index++) fail(`forged ${index}`);
  expect([release.errors.length, countOf('real')]).toEqual([caps.errors, 2]);
});

it('HLT-6 frequent forged errors keep no real ones out', () => {
  const { fail, countOf } = setUp();
  for (let index = 0; index < caps.errors; index++) fail(`forged ${index}`, 100 + index);
  for (let round = 0; round < 3; round++) for (const message of ['one', 'two', 'three']) fail(message);
  expect(['one', 'two', 'three'].map(countOf)).toEqual([3, 3, 3]);
});

it("HLT-6 the chart's points stay few, in order and spread over the whole step", () => {
  const { ledger, release } = setUp();
  for (let time = 0; time <= 3_600_000; time += 500) countReport(ledger, ran, time);
  countReport(ledger, ran, 5);
  const { points } = release.tallies[0]!;
  const gaps = points.slice(1).map(([time], index) => time - points[index]![0]);
  expect([points.length, points[0], points.at(-1)]).toEqual([caps.points, [500, 2, 0], [3_600_000, 7202, 0]]);
  expect(gaps.filter((gap) => gap <= 0 || gap > 360_000)).toEqual([]);
});
