import { fontsAskedFor, fontsIn, renameFonts } from './rename-fonts.ts';

it('ISO-4 finds the name of each face', () => {
  const css = `@font-face{src:url("data:a;{}");font-family:My Icons}\n@font-face {\n  font-family: 'b';\n}`;
  expect(fontsIn(css)).toEqual(['My Icons', 'b']);
});

it('ISO-4 gives a face a name of its own, and keeps the plain one in the lowest layer', () => {
  expect(renameFonts('@font-face{font-family:Icons}', ['Icons'], 'x')).toBe(
    '@font-face{font-family:"Icons_x"}@layer mullion{@font-face{font-family:Icons}}',
  );
});

it.each([
  ['font:20px/1 icons,serif', 'font:20px/1 "icons_x",icons,serif'],
  ['font-family:Arial,"Icons"!important', 'font-family:Arial,"Icons_x","Icons"!important'],
  ['font-family:var(--a,Icons);--a:Icons', 'font-family:var(--a,"Icons_x",Icons);--a:"Icons_x",Icons'],
  ['font:9px Other Icons,Icons Two;--area:Icons', 'font:9px Other Icons,Icons Two;--area:Icons'],
])('ISO-4 asks for its own font first in %s', (before, after) => {
  expect(renameFonts(`a{${before}}`, ['Icons'], 'x')).toBe(`a{${after}}`);
});

it.each([
  ['({ fontFamily: "\'Icons\', serif" })', true],
  ['context.font = `20px icons`', true],
  ['css`font-family: Icons;`', true],
  ['({ font: "serif", className: "icons" })', false],
  ['({ fontFamily: "var(--icons)" })', false],
])('ISO-4 tells whether %s names a font', (script, isNamed) => {
  expect(fontsAskedFor(script, ['Icons'])).toEqual(isNamed ? ['Icons'] : []);
});
