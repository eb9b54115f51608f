// Which of the user's actions an upgrade waits for, in the cases that one view of ordinary fields does not show.
import { defineFixture } from './fixtures.ts';
import { expect, test } from './test.ts';

const next = '2.0.0';

const cases = defineFixture(
  'cases',
  `
  const store = context.state('cases', { version: 1, initial: { count: 0, items: [], text: '' } });
  const dialogs = getDialogs(context);
  dialogs.register('rename', {
    title: 'Rename',
    view: ({ dialog }) => <><input aria-label="New name" /><button onClick={() => dialog.close('ok')}>Keep</button></>,
  });
  const added = { id: 'shop/added' };
  if (setup.view === 'StoredList') context.events.subscribe(added, (item) => store.setState(({ items }) => ({ items: [...items, item] })));
  if (setup.view === 'Listener') context.events.subscribe(added, () => {});
  function Counter() {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(count + 1)}>Count {count}</button>;
  }
  context.services.contribute({ id: 'parts' }, { Part: Counter });
  function Word({ hasWork }) {
    useUnsavedWork(hasWork);
    return null;
  }

  const views = {
    Empty: () => null,
    Listener: () => null,
    StoredList: () => <p>Items: {useStore(store).items.join()}</p>,
    Navigation: () => <button onClick={() => context.regions.navigate('Main', 'home')}>Go</button>,
    Dialog: () => <button onClick={() => { store.setState({ count: 1 }); dialogs.open('rename'); }}>Go</button>,
    Loaded() {
      const [text, setText] = useState('');
      useEffect(() => setText('From the server'), []);
      return <input aria-label="Text" value={text} onChange={(event) => setText(event.target.value)} />;
    },
    Tags() {
      const [tags, setTags] = useState([]);
      const add = ({ key, target }) => { if (key === 'Enter') { setTags([...tags, target.value]); target.value = ''; } };
      return <><input aria-label="Text" onKeyDown={add} /><p>Tags: {tags.join()}</p></>;
    },
    Stepper() {
      const [count, setCount] = useState(1);
      return <label>Quantity <input value={count} readOnly /><button onClick={() => setCount(count + 1)}>Go</button></label>;
    },
    Picker() {
      const [chosen, setChosen] = useState('');
      return <><input aria-label="Text" onKeyDown={({ key }) => key === 'Enter' && setChosen('Ann')} onPaste={() => setChosen('a picture')} />{chosen}</>;
    },
    Scanner() {
      const [code, setCode] = useState('');
      useEffect(() => {
        const hear = ({ key }) => setCode((code) => code + key);
        document.addEventListener('keydown', hear);
        return () => document.removeEventListener('keydown', hear);
      }, []);
      return <p>Code: {code}</p>;
    },
    Cards() {
      const [last, setLast] = useState('');
      const drop = { onDragOver: (event) => event.preventDefault(), onDrop: () => store.setState({ count: 1 }) };
      return <><p draggable>Card</p><p onDragEnter={() => setLast('moved')}>Column {last}</p><p {...drop}>Stored column</p></>;
    },
    Stars() {
      useEffect(() => store.setState({ count: 0 }), []);
      return <button onClick={() => store.setState({ count: 5 })}>Go</button>;
    },
    Rows() {
      const { items } = useStore(store);
      useEffect(() => store.setState({ items: [{ id: version, text: '' }] }), []);
      return items.map(({ id, text }) => <input key={id} aria-label="Text" value={text} onChange={({ target }) => store.setState({ items: [{ id, text: target.value }] })} />);
    },
    Reset() {
      const [text, setText] = useState(store.getState().text);
      useEffect(() => setText(''), []);
      return <input aria-label="Text" value={text} onChange={({ target }) => { setText(target.value); store.setState({ text: target.value }); }} />;
    },
    Linked: () => <link rel="stylesheet" href="linked.css" precedence="default" />,
    Words() {
      const [hasWork, setHasWork] = useState(true);
      return <><Word hasWork={false} /><Word hasWork={hasWork} /><button onClick={() => setHasWork(false)}>Go</button></>;
    },
    Guarded() {
      const [isOn, setOn] = useState(true);
      useLeaveGuard(isOn ? () => false : undefined);
      return <><Word hasWork={false} /><button onClick={() => setOn(false)}>Go</button></>;
    },
    Outside() {
      useEffect(() => {
        const picker = Object.assign(document.createElement('button'), { textContent: 'Pick', style: 'position: fixed' });
        document.body.append(picker);
        return () => picker.remove();
      }, []);
      return <input aria-label="Text" />;
    },
  };
  const View = views[setup.view];
  context.regions.add('Main', { id: 'cases', title: 'Cases', view: () => <div><p>cases {version}</p><View /></div> });`,
  {
    top: `import { getDialogs } from '@mullion/infrastructure/dialogs';
      import { useLeaveGuard, useUnsavedWork } from '@mullion/infrastructure/react';`,
  },
);

const board = defineFixture(
  'board',
  `const parts = context.services.collection({ id: 'parts' });
  const Board = () => useStore(parts).map(({ Part }, at) => <Part key={at} />);
  context.regions.add('Main', { id: 'board', title: 'Board', view: Board });`,
);

const publish = async (portal, version) =>
  portal.list('cases', [await portal.site.addRelease(await cases(version))]);
const announce = (page, item, retain) =>
  page.evaluate(
    ([item, retain]) => globalThis.host.context.events.publish({ id: 'shop/added', retain }, item),
    [item, retain],
  );

async function selectByDragging(page) {
  const { x, y, height } = await page.getByText('cases 1.0.0').boundingBox();
  await page.mouse.move(x + 1, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + height / 2, { steps: 4 });
  await page.mouse.up();
}

test.beforeEach(({ portal }) => publish(portal, '1.0.0'));

for (const [what, view, act] of [
  ['a click that navigates a region', 'Navigation', ({ press }) => press('Go')],
  ['an event that fills a list in context.state', 'StoredList', (_, page) => announce(page, 'a book')],
  ['an event that would be replayed', 'Listener', (_, page) => announce(page, 'a book', 1)],
  ['a drop that changes context.state', 'Cards', ({ text }) => text('Card').dragTo(text('Stored column'))],
  [
    'text was selected and copied',
    'Empty',
    async (_, page) => {
      await selectByDragging(page);
      await page.keyboard.press('Control+c');
    },
  ],
]) {
  test(`F-32 a release swaps at once after ${what}`, async ({ page, portal }) => {
    await portal.open('Cases', { view });
    await act(portal, page);
    await publish(portal, next);
    await portal.expectRuns('cases', next);
  });
}

for (const [what, view, act] of [
  ['an event that its module has heard', 'Listener', (_, page) => announce(page, 'a book')],
  [
    'more events than would be replayed',
    'Listener',
    async (_, page) => {
      for (const item of ['a book', 'a pen']) await announce(page, item, 1);
    },
  ],
  [
    'what was done in a dialog that the view opened',
    'Dialog',
    async ({ press, field }) => {
      await press('Go');
      await field('New name').fill('Draft');
      await press('Keep');
    },
  ],
  ["a button inside a field's label", 'Stepper', (_, page) => page.getByText('Go', { exact: true }).click()],
  ['an Enter that edits nothing', 'Picker', ({ field }) => field('Text').press('Enter')],
  ['a paste that edits nothing', 'Picker', ({ field }) => field('Text').dispatchEvent('paste')],
  ['keys that it hears on the document', 'Scanner', (_, page) => page.keyboard.type('4711')],
  ['a drag that ends in no drop', 'Cards', ({ text }) => text('Card').dragTo(text('Column'))],
  ['a drag that has also selected text', 'Empty', (_, page) => selectByDragging(page)],
  ['a click that changes what the view loads into context.state', 'Stars', ({ press }) => press('Go')],
  ['a loaded field that was emptied, as a new one is', 'Loaded', ({ field }) => field('Text').clear()],
  [
    'text that code took out of a field, though the user has emptied that since',
    'Tags',
    async ({ field }) => {
      await field('Text').pressSequentially('red\nx');
      await field('Text').press('Backspace');
    },
  ],
  [
    "a click in a library's pop-up outside the view",
    'Outside',
    async ({ field, press }) => {
      await field('Text').click();
      await press('Pick');
    },
  ],
]) {
  test(`F-32 F-59 a release waits for ${what}`, async ({ page, portal }) => {
    await portal.open('Cases', { view });
    await act(portal, page);
    await publish(portal, next);
    await portal.expectWaits('cases', { next });
  });
}

test("F-32 a release waits for a component that it has contributed to another module's view", async ({
  portal,
}) => {
  await portal.list('board', [await portal.site.addRelease(await board('1.0.0'))]);
  await portal.open('Board', { view: 'Empty' });
  await publish(portal, next);
  await portal.expectRuns('cases', next);
  await portal.press('Count 0');
  await publish(portal, '3.0.0');
  await portal.expectWaits('cases', { on: next, next: '3.0.0' });
});

for (const [what, view] of Object.entries({
  'one of several components': 'Words',
  'a leave guard': 'Guarded',
})) {
  test(`F-60 a release waits for as long as ${what} says that there is work`, async ({ portal }) => {
    await portal.open('Cases', { view });
    await publish(portal, next);
    await portal.expectWaits('cases', { next });
    await portal.press('Go');
    await portal.expectRuns('cases', next);
  });
}

for (const [what, view] of Object.entries({
  'an effect resets': 'Reset',
  'is in a record that the new view does not load': 'Rows',
})) {
  test(`F-61 F-63 carried text that ${what} is offered`, async ({ page, portal }) => {
    await page.clock.install();
    await portal.open('Cases', { view });
    await portal.field('Text').pressSequentially('Mine');
    await publish(portal, next);
    await portal.expectRuns('cases', next);
    await page.clock.fastForward(10_000);
    await portal.press('Show what I typed');
    await expect(
      page.getByRole('region', { name: 'What you typed in cases' }).getByRole('textbox'),
    ).toHaveValue('Mine');
  });
}

test("F-34 a view's stylesheet link does not hold up its trial", async ({ page, portal }) => {
  await page.route('**/linked.css', (route) => route.fulfill({ contentType: 'text/css', body: '' }));
  await portal.open('Cases', { view: 'Linked' });
  await expect(portal.text('cases 1.0.0')).toBeVisible();
  await publish(portal, next);
  await expect(portal.text(`cases ${next}`)).toBeVisible();
});
