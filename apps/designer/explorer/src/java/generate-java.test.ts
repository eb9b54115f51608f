/** @jest-environment node */
import fc from 'fast-check';
import { createJavaWriter } from './create-java-writer.ts';
import { generateJava } from './generate-java.ts';
import { createFieldNamer, toPackageName, toViewNames } from './java-names.ts';

const typeOf = (type, className, more = {}) => ({
  type,
  properties: [],
  toJava: () => ({ className }),
  ...more,
});

function generate(name, controls, types) {
  const file = { kind: 'screen', name, path: `${name}.xml`, content: `<MainScreen>${controls}</MainScreen>` };
  const { sources, warnings } = generateJava('Shop', [file], types);
  return { view: sources[0].content, warnings };
}

it('names a view after its file', () => {
  expect(toViewNames(['Home', 'SettingsView', 'sign in', '1st', 'Café', '设', '!', 'Preview'])).toEqual(
    ['Home', 'Settings', 'SignIn', 'Screen1st', 'Cafe', 'U8BBE', 'Screen', 'Preview'].map(
      (stem) => `${stem}View`,
    ),
  );
  expect(toViewNames(['Home', 'HOME', 'HomeView', 'Home2'])).toEqual([
    'HomeView',
    'HOME3View',
    'Home4View',
    'Home2View',
  ]);
});

it('gives any files legal class names that differ in more than case', () => {
  const unit = fc.oneof(
    fc.constantFrom('a', 'A', '2', 'View', 'Screen'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  fc.assert(
    fc.property(fc.array(fc.string({ unit, maxLength: 3 })), (files) => {
      const names = toViewNames(files);
      for (const name of names) expect(name).toMatch(/^(?=[A-Z])\w*View$/);
      expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(files.length);
    }),
  );
});

it('keeps packages and fields legal', () => {
  expect(['My Shop', 'new', 'CON', '2go', '…'].map(toPackageName)).toEqual(
    ['myshop', 'newapp', 'conapp', 'app2go', 'app'].map((name) => `com.example.${name}`),
  );
  expect(['LabelField', 'LabelField', 'Dial1'].map(createFieldNamer())).toEqual([
    'labelField1',
    'labelField2',
    'dial1_1',
  ]);
});

it('writes only integers within the range', () => {
  const java = createJavaWriter('HomeView');
  expect(['7', '010', '300', '-4', '1);', '', undefined].map((text) => java.integer(text, 0, 255))).toEqual([
    '7',
    '10',
    '255',
    '0',
    '0',
    '0',
    '0',
  ]);
});

it('uses the full name of a class whose simple name is taken', () => {
  const types = [typeOf('List', 'acme.ListView'), typeOf('A', 'one.Dial'), typeOf('B', 'two.Dial')];
  const { view } = generate('List', '<List/><A/><B/>', types);
  expect(view.match(/public .*;/g)).toEqual([
    'public acme.ListView list1;',
    'public Dial a1;',
    'public two.Dial b1;',
  ]);
  expect(view.match(/import (acme|one|two).*/g)).toEqual(['import one.Dial;']);
});

it('warns of what it cannot generate, and generates the rest', () => {
  const types = [
    typeOf('Picture', 'acme.Picture', { properties: [{ name: 'image', kind: 'image', default: 'a.png' }] }),
    typeOf('Faulty', 'not a class'),
  ];
  const { view, warnings } = generate(
    'Home',
    '<Dial><Picture/></Dial><Faulty/><Picture><Faulty/></Picture>',
    types,
  );
  expect(warnings).toEqual([
    'Home: Dial and what it holds are left out: no module provides this control type.',
    expect.stringContaining('Home: Faulty is left out: its generator failed'),
    'Home: The project has no image a.png.',
    'Home: Faulty is left out: it is inside a Picture, which is not a manager.',
  ]);
  expect(view.match(/add\(.*/g)).toEqual(['add(picture1);']);
});

it('warns of one control that is too large for a method', () => {
  const toJava = (_, java) => ({
    className: 'acme.List',
    constructorArguments: Array(8001).fill('').map(java.string),
  });
  expect(generate('Home', '<List/>', [typeOf('List', '', { toJava })]).warnings).toEqual([
    'Home: A List has 8001 texts, which may be too many to compile.',
  ]);
});
