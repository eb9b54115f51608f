import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { reasonToSkip } from '../../scripts/checks/programs.js';
import { buildCached } from '../../scripts/sites/build-cached.js';
import { writeWhole } from '../../scripts/sites/write-whole.js';
import { root } from '../../scripts/workspace/root.js';
import { expect, expectAccessible, test } from '../support/index.ts';
import { designerOf } from './steps.ts';
import { download, projectZip, upload } from './zips.ts';

test('check 8: each screen generates a view and a controller, from what was saved', async ({
  page,
  openSite,
}) => {
  const d = designerOf(page);
  await page.goto((await openSite('designer')).url);
  await d.newProject();
  await d.addScreen('SettingsView');
  await d.addScreen('Home');
  await d.addLabel('Saved');
  await d.button('Save').click();
  await d.expectDirty('Home', false);
  await d.addLabel('Unsaved');

  await d.chooseMenu('Project', 'Generate');
  await expect(d.dialog.getByRole('alert')).toContainText('The unsaved changes to “Home” are not included');
  await d.dialog.getByRole('radio', { name: 'SettingsViewController.java' }).check();
  await expect(d.dialog.getByRole('region', { name: 'Preview' })).toContainText(
    'view = new SettingsView(this);',
  );
  await expectAccessible(page);

  const { name, files } = await download(page, () => d.answer('Download'));
  expect(name).toBe('Shop-java.zip');
  expect(Object.keys(files)).toEqual([
    'src/com/example/shop/views/HomeView.java',
    'src/com/example/shop/controllers/HomeViewController.java',
    'src/com/example/shop/views/SettingsView.java',
    'src/com/example/shop/controllers/SettingsViewController.java',
  ]);
  expect(files['src/com/example/shop/views/HomeView.java'].toString()).toBe(`package com.example.shop.views;

import com.example.shop.controllers.HomeViewController;
import net.rim.device.api.ui.component.LabelField;
import net.rim.device.api.ui.container.MainScreen;

public class HomeView extends MainScreen {
    private HomeViewController controller;

    public LabelField labelField1;

    public HomeView(HomeViewController controller) {
        this.controller = controller;
        initComponents();
    }

    public HomeView(HomeViewController controller, long style) {
        super(style);
        this.controller = controller;
        initComponents();
    }

    private void initComponents() {
        labelField1 = new LabelField();
        labelField1.setText("Saved");
        add(labelField1);
    }
}
`);
});

const everyControl = `<MainScreen title="Title" banner="Banner" status="Status">
  <VerticalFieldManager>
    <LabelField text="Hi" background="#102030" opacity="128" alignment="center"/>
    <HorizontalFieldManager alignment="right"><ButtonField label="Go" alignment="right"/></HorizontalFieldManager>
  </VerticalFieldManager>
  <BasicEditField label="Name" text="Ada" maxSize="9"/>
  <PasswordEditField label="Key" maxSize="1); evil("/>
  <CheckboxField label="On" checked="true"/>
  <ObjectChoiceField label="Size" choices="S&#10;&quot;M&quot;" selectedIndex="1"/>
  <BitmapField image="images/dot.gif"/>
  <SeparatorField/>
  <GaugeField label="Done" value="3" maximum="8"/>
  <Dial_x000A_/>
</MainScreen>`;

const everyField = [
  {
    type: 'VerticalFieldManager',
    fields: [
      { type: 'LabelField', text: 'Hi', background: '102030/128', style: '3' },
      {
        type: 'HorizontalFieldManager',
        style: '2',
        fields: [{ type: 'ButtonField', label: 'Go', style: '2' }],
      },
    ],
  },
  { type: 'BasicEditField', label: 'Name', text: 'Ada', maxSize: '9' },
  { type: 'PasswordEditField', label: 'Key', maxSize: '255' },
  { type: 'CheckboxField', label: 'On', checked: 'true' },
  { type: 'ObjectChoiceField', label: 'Size', choices: ['S', '"M"'], selectedIndex: '1' },
  { type: 'BitmapField', image: 'images/dot.gif' },
  { type: 'SeparatorField' },
  { type: 'GaugeField', label: 'Done', value: '3', maximum: '8', style: '4' },
];

const pieces = ['"', '\\', 'u', '\\u0022', '\n', '\r', '\0', '7', 'é', '\ud800', '\udc00', '*/'];
const texts = [
  '',
  'Привет 你好 مرحبا 😀',
  // Every UTF-16 unit, which is also too long for one constant.
  Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).join(''),
  ...pieces.flatMap((a) => pieces.map((b) => pieces.map((c) => a + b + c).join(' '))),
];
const numbers = Array.from({ length: 4000 }, (_, number) => `Row ${number}`);

const toAttribute = (text: string) =>
  text.replace(
    /[^a-z\d ]/gi,
    (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
const labels = (all: string[]) =>
  `<MainScreen>${all.map((text) => `<LabelField text="${toAttribute(text)}"/>`).join('')}</MainScreen>`;

const awkwardNames = [
  'class',
  '1st',
  'a/Home',
  'b/HOME',
  'HomeView',
  'HomeViewController',
  'CON',
  '设置',
  'a"b',
  '-',
];

test('the download compiles, and shows every control and every text as it was drawn', async ({
  page,
  openSite,
  tempDir,
}) => {
  test.skip(Boolean(reasonToSkip('java')), reasonToSkip('java'));
  const d = designerOf(page);
  const site = await openSite('designer');
  await site.addModule(await buildCached(join(root, 'apps/designer/gauge')));
  await page.goto(site.url);
  await upload(page, () => d.button('Import Project').click(), {
    'new.zip': projectZip('new', {
      'All.xml': everyControl,
      'Texts.xml': labels(texts),
      // More than one method could hold.
      'Long.xml': labels(numbers),
      'images/dot.gif': 'GIF89a',
      ...Object.fromEntries(awkwardNames.map((name) => [`${name}.xml`, '<MainScreen/>'])),
    }),
  });
  await expect(d.file('All')).toBeVisible();
  await expect(d.tool('GaugeField')).toBeVisible();
  await d.chooseMenu('Project', 'Generate');
  await expect(d.dialog.getByRole('alert').getByRole('paragraph')).toHaveText([
    /^All: passwordEditField1: Most characters is “1\); evil\(”, which is not a whole number/,
    'All: Dial is left out: no module provides this control type.',
    'The image dot.gif is damaged or cut short.',
  ]);
  const { files } = await download(page, () => d.answer('Download'));
  expect(files['res/images/dot.gif'].toString()).toBe('GIF89a');

  const paths = Object.keys(files);
  expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(2 * (awkwardNames.length + 3) + 1);
  for (const path of paths) writeWhole(join(tempDir, path), files[path]);
  const standIns = join(import.meta.dirname, 'java');
  const sources = [
    ...paths,
    ...readdirSync(standIns, { recursive: true }).map((path) => join(standIns, `${path}`)),
  ];
  const controllers = paths
    .filter((path) => path.includes('/controllers/'))
    .map((path) => path.slice('src/'.length, -'.java'.length).replaceAll('/', '.'));

  const run = (command: string, ...parameters: string[]) =>
    promisify(execFile)(command, parameters, { cwd: tempDir, maxBuffer: 1e8 });
  await run(
    'javac',
    '-encoding',
    'US-ASCII',
    '-d',
    'classes',
    ...sources.filter((path) => path.endsWith('.java')),
  );
  const screens = JSON.parse((await run('java', '-cp', 'classes', 'ShowScreens', ...controllers)).stdout);

  expect(Object.keys(screens)).toHaveLength(awkwardNames.length + 3);
  expect(screens.AllView).toEqual({
    type: 'AllView',
    title: 'Title',
    banner: { type: 'LabelField', text: 'Banner' },
    status: { type: 'LabelField', text: 'Status' },
    fields: everyField,
  });
  expect(screens.TextsView.fields.map(({ text }) => text)).toEqual(texts);
  expect(screens.LongView.fields.map(({ text }) => text)).toEqual(numbers);
});
