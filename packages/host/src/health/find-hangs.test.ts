import { findHangs } from './find-hangs.ts';

const releases = { chart: 'chart 2', pad: 'pad 1' };
const idle = { releases };
const inChart = { releases, busy: 'chart' };
const once = { isSure: true, isRepeated: false };
const twice = { isSure: true, isRepeated: true };
const suspect = { isSure: false, isRepeated: true };

test.each([
  ['a tab that is killed once blames nobody', [idle], [], {}],
  ['a tab that dies in a release blames it', [inChart], [], { 'chart 2': once }],
  ['and only it, the second time', [inChart, inChart], [], { 'chart 2': twice }],
  ['a second death elsewhere confirms it', [inChart, idle], [], { 'chart 2': twice }],
  ['two deaths elsewhere blame the new release', [idle, idle], ['pad 1'], { 'chart 2': twice }],
  ['or suspect all', [idle, idle], [], { 'chart 2': suspect, 'pad 1': suspect }],
  ['an old release is not blamed beside a new one that it may have called', [inChart], ['chart 2'], {}],
  ['the new one is, the second time', [inChart, inChart], ['chart 2'], { 'pad 1': twice }],
  [
    'a hang that outlasts the first culprit falls on what ran both times',
    [inChart, { releases: { ...releases, chart: 'chart 1' } }],
    [],
    { 'chart 2': once, 'pad 1': twice },
  ],
])('HLT-11 %s', (_, visits, steady, expected) => {
  expect(Object.fromEntries(findHangs(visits, new Set(steady)))).toEqual(expected);
});
