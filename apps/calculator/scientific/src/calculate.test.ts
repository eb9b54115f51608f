import fc from 'fast-check';
import { calculate } from './calculate.ts';
import { Mistake } from './mistake.ts';

const run = (expression, unit = 'degrees', decimalMark = '.') =>
  calculate(expression, { unit, notation: { decimalMark } });

function show(...given) {
  const outcome = run(...given);
  return outcome instanceof Mistake ? outcome.message : `${outcome.isExact ? '' : '≈ '}${outcome.digits}`;
}

it.each(
  Object.entries({
    '0.1+0.2': '0.3',
    '2+3×4': '14',
    '10/4*100': '250',
    '1/3*3': '1',
    '5*-3': '-15',
    '-2^2': '-4',
    '2^3^2': '512',
    '2**-2': '0.25',
    '2(3+4)': '14',
    '6÷2(1+2)': '9',
    '(1+2': '3',
    '7 − 2 x 3 : 4 =': '5.5',
    '\u200e1\u200f2+.5': '12.5',
    '200+10%': '220',
    '200-10%': '180',
    '200*10%': '20',
    '2e3+1E-2': '2000.01',
    '2^100': '1267650600228229401496703205376',
    '20!': '2432902008176640000',
    '0^0': '1',
    '-0': '0',
    '√16+3²': '13',
    '(-8)^(1/3)': '-2',
    '(3^20000)^(1/5000)': '81',
    'log(0.001)+ln(e^2)': '-1',
    'sin(30)': '0.5',
    'SIN 180': '0',
    'cos(-240)': '-0.5',
    'tan(135)': '-1',
    'acos(-0.5)': '120',
    // The rounded values are from mpmath.
    '1/3': '≈ 0.333333333333333333333333333333',
    '2π': '≈ 6.28318530717958647692528676656',
    '2^(1/3)': '≈ 1.25992104989487316476721060728',
    '1.0001^100000': '≈ 22015.4560485521986457014565817',
    '(1+1e-100)^1e100': '≈ 2.71828182845904523536028747135',
    'e^23000': '≈ 5.93039710069537023096751156220e+9988',
    'sin(1e9999)': '≈ -0.984807753012208059366743024590',
  }),
)('%s is %s', (expression, result) => expect(show(expression)).toBe(result));

it.each([
  ['sin(pi)', '0'],
  ['cos(π/3)', '0.5'],
  ['asin(1)/pi', '0.5'],
  ['sin(1e100)', '≈ -0.372376123661276688262086695553'],
  ['sin(1e9999)', expect.stringContaining('angle is too large')],
  ['tan(3pi/2)', expect.stringContaining('undefined')],
])('in radians, %s is %s', (expression, result) => expect(show(expression, 'radians')).toEqual(result));

it('reads a decimal comma where the language has one', () => {
  expect(show('1,5*3', 'degrees', ',')).toBe('4.5');
  expect(show('1.5*3', 'degrees', ',')).toContain('The decimal mark is “,”');
});

it('shows an exact result whole up to 10,000 digits', () => {
  expect(show('10^9999')).toBe('1'.padEnd(10_000, '0'));
  expect(show('1e-9999')).toBe(`${'0.'.padEnd(10_000, '0')}1`);
  expect(show('0.5^10000')).toMatch(/^≈ 5\.01237\d{24}e-3011$/);
});

it('shows no digit that cancellation has made uncertain', () => {
  expect(run('sqrt(2)^2-2')).toMatchObject({ digits: '0', isExact: false, caveat: expect.any(String) });
  expect(run('sqrt(2)+1e180-1e180')).toMatchObject({
    digits: '1.414213562373095',
    caveat: expect.any(String),
  });
  expect(show('sqrt(2)+1e-100-sqrt(2)')).toBe('≈ 1.00000000000000000000000000000e-100');
  expect(show('sqrt(2)+1e300-1e300')).toContain('no digit');
  expect(show('1/(sqrt(2)^2-2)')).toContain('divides by zero');
});

it.each([
  ['1+1/0', 3, 'wrong', 'divide by zero'],
  ['0^-1', 1, 'wrong', 'divide by zero'],
  ['2+tan(90)', 2, 'wrong', 'undefined'],
  ['sqrt(-1)', 0, 'wrong', 'no real square root'],
  ['ln(0)', 0, 'wrong', 'above zero'],
  ['asin(2)', 0, 'wrong', 'from -1 to 1'],
  ['0.5!', 3, 'wrong', 'whole number'],
  ['5!!', 2, 'wrong', 'brackets'],
  ['log2(8)', 0, 'wrong', 'brackets'],
  ['1+*2', 2, 'wrong', 'number is missing'],
  ['10%3', 3, 'wrong', 'operator is missing'],
  ['1+2)', 3, 'wrong', 'closes no bracket'],
  ['1+eggs', 2, 'wrong', '“eggs”'],
  ['5€', 1, 'wrong', 'Remove “€”'],
  ['Ans', 0, 'wrong', 'no Ans yet'],
  ['1+sq', 2, 'unfinished', 'Finish the name'],
  ['2*(', 3, 'unfinished', 'must follow'],
  ['2e-', 3, 'unfinished', 'must follow'],
])('%s has a mistake at %i', (expression, at, kind, cause) => {
  expect(run(expression)).toMatchObject({ at, kind, message: expect.stringContaining(cause) });
});

it.each([
  ['a tower of powers', '9^9^9'],
  ['a factorial', '100000!'],
  ['the first factorial past the limit', '3249!'],
  ['the first power of ten past the limit', '10^10000'],
  ['a power of e', 'e^1e9999'],
  ['an exponent', `1e${'9'.repeat(500)}`],
  ['a small number', '1e-99999'],
  ['open brackets', '('.repeat(10_000)],
  ['digits', '9'.repeat(100_001)],
  ['many costly steps', `${'3248!/3247!+'.repeat(150)}1`],
])('refuses %s by size', (_, expression) => expect(show(expression)).toMatch(/^Too (large|small)/));

describe('against an evaluation that uses neither library', () => {
  const abs = (integer) => (integer < 0n ? -integer : integer);
  /** The value of written digits, and that of one unit in their last place, over a common denominator. */
  function readDigits(digits) {
    const [, whole, fraction = '', exponent = '0'] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(digits);
    const shift = Number(exponent) - fraction.length;
    const [unit, below] = [shift, -shift].map((power) => 10n ** BigInt(Math.max(0, power)));
    return { above: BigInt(whole + fraction) * unit, unit, below };
  }

  const rules = {
    '+': (a, b) => ({ rank: 1, n: a.n * b.d + b.n * a.d, d: a.d * b.d }),
    '−': (a, b) => ({ rank: 1, n: a.n * b.d - b.n * a.d, d: a.d * b.d }),
    '×': (a, b) => ({ rank: 2, n: a.n * b.n, d: a.d * b.d }),
    '/': (a, b) => ({ rank: 2, n: a.n * b.d, d: a.d * b.n }),
  };
  // Brackets stand only where they must, so that precedence is tested too.
  const enclose = (term, rank) => (term.rank < rank ? `(${term.text})` : term.text);
  const { rational } = fc.letrec((tie) => ({
    rational: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.nat(99_999).map((cents) => ({ text: (cents / 100).toFixed(2), rank: 5, n: BigInt(cents), d: 100n })),
      tie('rational').map((a) => ({ ...a, text: `-${enclose(a, 3)}`, rank: 3, n: -a.n })),
      fc.tuple(tie('rational'), fc.bigInt(1n, 4n)).map(([a, power]) => ({
        ...a,
        ...{ text: `${enclose(a, 5)}^${power}`, rank: 4, n: a.n ** power, d: a.d ** power },
      })),
      {
        weight: 4,
        arbitrary: fc
          .tuple(tie('rational'), fc.constantFrom(...Object.keys(rules)), tie('rational'))
          .map(([a, sign, b]) => {
            const result = rules[sign](a, b);
            const text = enclose(a, result.rank) + sign + enclose(b, result.rank + 1);
            return { ...result, text, d: b.d === 0n ? 0n : result.d };
          }),
      },
    ),
  }));

  it('rational arithmetic is exact if its digits end, and otherwise rightly rounded to 30', () => {
    fc.assert(
      fc.property(rational, ({ text, n, d }) => {
        if (d === 0n) return expect(show(text)).toBe('Cannot divide by zero.');
        const { digits, isExact } = run(text);
        const { above, unit, below } = readDigits(digits);
        expect(isExact).toBe((n * 10n ** 5000n) % d === 0n);
        expect(2n * abs(above * d - n * below) <= (isExact ? 0n : abs(unit * d))).toBe(true);
        if (!isExact) expect(String(abs(above / unit))).toHaveLength(30);
      }),
      { numRuns: 400 },
    );
  });

  it('a root is rightly rounded, as the powers of its neighbours show', () => {
    fc.assert(
      fc.property(fc.bigInt(1n, 10n ** 40n), fc.bigInt(2n, 9n), (integer, degree) => {
        const { above, unit, below } = readDigits(run(`${integer}^(1/${degree})`).digits);
        const scaled = integer * (2n * below) ** degree;
        expect((2n * above - unit) ** degree < scaled && scaled < (2n * above + unit) ** degree).toBe(true);
        expect(show(`${integer ** degree}^(1/${degree})`)).toBe(String(integer));
      }),
    );
  });

  it('each function agrees with floating point, in both units', () => {
    const cases = fc.record({
      name: fc.constantFrom('sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'ln', 'log', 'exp', 'cbrt', 'abs'),
      unit: fc.constantFrom('degrees', 'radians'),
      x: fc.oneof(
        fc.integer({ min: -1100, max: 1100 }).map((thousandths) => thousandths / 1000),
        fc.integer({ min: -46, max: 46 }).map((steps) => steps * 15),
      ),
    });
    fc.assert(
      fc.property(cases, ({ name, unit, x }) => {
        const scale = unit === 'degrees' ? Math.PI / 180 : 1;
        const own = Math[{ ln: 'log', log: 'log10' }[name] ?? name];
        const expected = /^(sin|cos|tan)/.test(name)
          ? own(x * scale)
          : own(x) / (/^a[sct]/.test(name) ? scale : 1);
        const outcome = run(`${name}(${x})`, unit);
        const isDefined = Number.isFinite(expected) && !(name === 'tan' && Math.abs(expected) > 1e12);
        expect(outcome instanceof Mistake).toBe(!isDefined);
        if (isDefined)
          expect(Math.abs(outcome.digits - expected)).toBeLessThan(1e-11 * (1 + Math.abs(expected)));
      }),
      { numRuns: 600 },
    );
  });
});
