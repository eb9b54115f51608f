import { healthLimits } from '@mullion/manifest/internal';
import fc from 'fast-check';
import { parseMessage } from './parse-message.ts';

const ran = { module: 'a', version: '1', step: '', kind: 'ran' };
const parse = (...reports: unknown[]) => parseMessage(JSON.stringify({ formatVersion: 1, reports }));

it('HLT-6 keeps only the fields that it knows', () => {
  const error = { phase: 'start', message: 'No', stack: 'a\nb' };
  expect(parse({ ...ran, error, id: 7 }, { ...ran, kind: 'failed', error: { ...error, page: '/' } })).toEqual(
    [ran, { ...ran, kind: 'failed', error }],
  );
});

it('HLT-6 names the reason to drop a message', () => {
  for (const body of [
    '',
    '{',
    'null',
    '[]',
    '['.repeat(16_000),
    JSON.stringify({ formatVersion: 2, reports: [ran] }),
  ])
    expect(parseMessage(body)).toBe('malformed');
  expect(parse()).toBe('malformed');
  expect(parse(ran, { ...ran, kind: 'other' })).toBe('malformed');
  expect(parse(...Array(healthLimits.reports + 1).fill(ran))).toBe('oversized');
});

it('HLT-6 takes any value in any field without throwing', () => {
  const field = fc.constantFrom('module', 'version', 'step', 'kind', 'error');
  fc.assert(
    fc.property(field, fc.jsonValue(), (name, value) => {
      const result = parse({ ...ran, [name]: value });
      if (result !== 'malformed')
        expect(Object.values(result[0]!).map((each) => typeof each)).toEqual(Array(4).fill('string'));
    }),
  );
});

it('HLT-4 gives texts that are short, printable and without a query, whatever it got', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom(
      '\n',
      '\x1b[2J',
      '\u202e',
      '\ud800',
      '?',
      '#',
      'x'.repeat(280),
      ' https://a.test/b?id=SECRET:1:2 ',
      ' /b#SECRET ',
    ),
  );
  const text = fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(text, (sent) => {
      const [report] = parse({ ...ran, kind: 'failed', error: { phase: sent, message: sent, stack: sent } });
      const { phase, message, stack } = (report as Exclude<typeof report, string>)!.error!;
      expect(message.length).toBeLessThanOrEqual(healthLimits.message);
      expect(stack.length).toBeLessThanOrEqual(healthLimits.stack);
      expect([phase, message, ...stack.split('\n')].join(' ')).not.toMatch(/SECRET|[\p{Cc}\p{Cs}\u202e]/u);
    }),
  );
});
