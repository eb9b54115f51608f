import { createAllowance, mostAllowances } from './create-allowance.ts';

const ran = { module: 'a', version: '1', step: '2@5', kind: 'ran' } as const;
const failed = { ...ran, kind: 'failed' } as const;

it('HLT-6 a canary and its live release share an allowance, and browsers stop with the failures', () => {
  const allow = createAllowance(2);
  const reports = [failed, ran, failed, { ...failed, version: '2' }, { ...ran, version: '2' }, ran];
  expect(reports.map((report) => allow('office', report, 0))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

it('HLT-6 every browser that counts can still fail', () => {
  const allow = createAllowance(50);
  const count = (report) =>
    Array(60)
      .fill(report)
      .filter(() => allow('office', report, 0)).length;
  expect([count(ran), count(failed)]).toEqual([50, 50]);
});

it('HLT-6 each sender, module, step and hour has its own', () => {
  const allow = createAllowance(1);
  allow('office', ran, 0);
  expect(allow('home', ran, 0)).toBe(true);
  expect(allow('office', { ...ran, module: 'b' }, 0)).toBe(true);
  expect(allow('office', { ...ran, step: '2@25' }, 0)).toBe(true);
  expect(allow('office', ran, 3_599_999)).toBe(false);
  expect(allow('office', ran, 3_600_000)).toBe(true);
});

it('HLT-6 it remembers only so many senders', () => {
  const allow = createAllowance(1);
  for (let sender = 0; sender <= mostAllowances; sender++) allow(String(sender), ran, 0);
  expect(allow('0', ran, 0)).toBe(true);
});
