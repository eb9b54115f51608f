import { countReport } from '../counts/count-report.ts';
import { createLedger } from '../counts/ledger.ts';
import { noteListing } from '../counts/note-listing.ts';
import { assessModule } from './assess-module.ts';

function setUp() {
  const ledger = createLedger();
  let step = '';
  return {
    list(version: string, canary?: string) {
      step = canary ? `${canary}@50` : '';
      const entry = { name: 'a', version, entry: 'a.js' };
      noteListing(
        ledger,
        [canary ? { ...entry, canary: { version: canary, entry: 'b.js', percent: 50 } } : entry],
        0,
      );
    },
    report(version: string, browsers: number, failed: number) {
      for (let index = 0; index < browsers + failed; index++)
        countReport(ledger, { module: 'a', version, step, kind: index < browsers ? 'ran' : 'failed' }, 0);
    },
    stateAt: (now = 0) => assessModule(ledger.modules.get('a')!, now).state,
  };
}

it('HLT-7 a live release is failing from three browsers and one in twenty', () => {
  const { list, report, stateAt } = setUp();
  list('1');
  expect(stateAt()).toBe('silent');
  report('1', 2, 2);
  expect(stateAt()).toBe('healthy');
  report('1', 58, 1);
  expect(stateAt()).toBe('failing');
  report('1', 1, 0);
  expect(stateAt()).toBe('healthy');
});

it('HLT-7 a canary that went back shows for a day, unless the live release fails', () => {
  const { list, report, stateAt } = setUp();
  list('1', '2');
  expect(stateAt()).toBe('undecided');
  report('1', 30, 0);
  report('2', 30, 30);
  expect(stateAt()).toBe('worse');
  list('1');
  expect([stateAt(), stateAt(86_400_000)]).toEqual(['rolled-back', 'silent']);
  report('1', 5, 5);
  expect(stateAt()).toBe('failing');
});

it('HLT-7 a canary that was promoted is the live release', () => {
  const { list, report, stateAt } = setUp();
  list('1', '2');
  report('1', 3000, 0);
  report('2', 3000, 0);
  expect(stateAt()).toBe('sound');
  list('2');
  report('2', 1, 0);
  expect(stateAt()).toBe('healthy');
});
