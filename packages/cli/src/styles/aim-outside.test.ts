import { aimOutside, outsideFilter } from './aim-outside.ts';

const aim = (css: string) => aimOutside(css).replaceAll(outsideFilter, '§');

it.each([
  ['.a, h1, .b > i::before { top: 0 }', '.a§,.b>i§:before{top:0}'],
  ['/*! MIT */ .a { top: 0 }', '.a§{top:0}'],
  ['.a { & b { top: 0 } }', '.a b§{top:0}'],
  ['.a\\:after, [data-a="::"] { top: 0 }', '.a\\:after§,[data-a="::"]§{top:0}'],
  ['@media print { my-tip { top: 0 } }', '@media print{my-tip§{top:0}}'],
  [':root { --a: 1; color: red }', ':is(:root):where(html,body) :where(body>*)§{--a:1}'],
  ['*, body, a:not(.b), [type=button] { top: 0 } @keyframes a { 0.5% { top: 0 } }', ''],
])('ISO-3 aims %s at pop-ups', (css, expected) => expect(aim(css)).toBe(expected));
