import { buildTeam, expect, follow, tab, test } from './test.ts';

const view = (code, packages = []) => ({ packages, files: { 'src/view.tsx': code } });

const home = view(`import { useState } from 'react';
  export function View() {
    const [count, setCount] = useState(0);
    return <button onClick={() => setCount(count + 1)}>Count {count}</button>;
  }`);

const orders = view(
  `import * as Dialog from '@radix-ui/react-dialog';
  import { useRef, useState } from 'react';
  export function View() {
    const native = useRef(null);
    const [isOpen, setOpen] = useState(false);
    const stay = (event) => window.isStubborn && event.preventDefault();
    return (
      <div>
        <button onClick={() => native.current.showModal()}>native</button>
        <dialog ref={native} onCancel={stay}><input aria-label="In native" /></dialog>
        <Dialog.Root open={isOpen} onOpenChange={setOpen}>
          <Dialog.Trigger>radix</Dialog.Trigger>
          <Dialog.Portal>
            <Dialog.Overlay style={{ position: 'fixed', inset: 0 }} />
            <Dialog.Content onEscapeKeyDown={stay} aria-describedby={undefined} style={{ position: 'fixed', top: 300 }}>
              <Dialog.Title>Details</Dialog.Title><input aria-label="In radix" />
            </Dialog.Content>
          </Dialog.Portal>
        </Dialog.Root>
      </div>
    );
  }`,
  ['@radix-ui/react-dialog'],
);

const memo = view(`import { useUnsavedWork } from '@mullion/infrastructure/react';
  import { useEffect, useState } from 'react';
  function Word({ text }) {
    useUnsavedWork(text === 'unsaved');
    return null;
  }
  export function View() {
    const [text, setText] = useState('');
    const [made] = useState(Math.random);
    useEffect(() => {
      window.loads = (window.loads ?? 0) + 1;
      window.isRunning = true;
      window.save = () => setText('saved');
      setText('From the server');
      return () => void (window.isRunning = false);
    }, []);
    return <>
      <textarea aria-label="Memo" id={made} value={text} onChange={(event) => setText(event.target.value)} />
      {window.hasWord && <Word text={text} />}
    </>;
  }`);

const plainShell = {
  shell: true,
  files: {
    'src/main.ts': `import { bootstrap, routeByPath } from '@mullion/host';
      import { Region } from '@mullion/infrastructure/react';
      import { createElement } from 'react';
      bootstrap({ shell: () => createElement(Region, { name: 'MathRegion', kind: 'tabs' }), regionBehaviours: [routeByPath('MathRegion')] });`,
  },
};

test.describe.configure({ timeout: 150_000 });

async function open(openSite, shell, teams) {
  const modules = [];
  for (const [name, team] of Object.entries(teams)) modules.push(await buildTeam(name, team));
  return openSite({ shell: await buildTeam('portal', shell), modules });
}

for (const kind of ['native', 'radix']) {
  for (const how of ['closes on Escape', 'stays open', 'has a draft']) {
    test(`ISO-1 a ${kind} modal that ${how} blocks nothing after Back`, async ({ page, openSite }) => {
      const site = await open(openSite, plainShell, { home, orders });
      await page.goto(`${site.url}home`);
      await page.evaluate((value) => (window.isStubborn = value), how === 'stays open');
      await tab(page, 'orders').click();
      await page.getByRole('button', { name: kind }).click();
      const field = page.getByLabel(`In ${kind}`);
      await (how === 'has a draft' ? field.fill('a draft') : field.focus());
      await page.goBack();
      await page.getByRole('button', { name: 'Count 0' }).click();
      await expect(page.getByRole('button', { name: 'Count 1' })).toBeVisible();
      await expect(field).toBeHidden();

      await tab(page, 'orders').click();
      await expect(page.getByRole('dialog')).toHaveCount(how === 'closes on Escape' ? 0 : 1);
      if (how === 'has a draft') await expect(field).toHaveValue('a draft');
    });
  }
}

const desk = view(
  `import * as Dialog from '@radix-ui/react-dialog';
  import { Modal as Bootstrap } from 'bootstrap';
  import { useRef } from 'react';
  import { createPortal } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import { createApp, h } from 'vue';
  const cover = { position: 'fixed', inset: 0 };
  const Stack = ({ names: [name, ...rest] }) => name && (
    <Dialog.Root>
      <Dialog.Trigger>{name}</Dialog.Trigger>
      <Dialog.Portal><Dialog.Content aria-describedby={undefined} style={cover}>
        <Dialog.Title>{name}</Dialog.Title><Stack names={rest} />
      </Dialog.Content></Dialog.Portal>
    </Dialog.Root>
  );
  const addPlace = () => document.body.appendChild(document.createElement('div'));
  function confirm() {
    const root = createRoot(addPlace());
    root.render(createPortal(<div style={cover}><div role="dialog" aria-modal onKeyDown={() => root.unmount()}>Sure?</div></div>, document.body));
  }
  const insist = () => createApp(() => h('div', { style: cover }, h('div', { role: 'dialog', 'aria-modal': true }, 'Answer'))).mount(addPlace());
  export function View() {
    const late = useRef(null);
    const held = useRef(null);
    window.openLate = () => late.current.showModal();
    return <>
      <Stack names={['stacked', 'upper']} />
      <button onClick={confirm}>own root</button>
      <button onClick={insist}>stubborn</button>
      <dialog ref={late}>Done</dialog>
      <button onClick={() => new Bootstrap(held.current, { keyboard: false }).show()}>backdrop</button>
      <div ref={held} className="modal" style={{ display: 'none' }}><div className="modal-dialog">Answer</div></div>
    </>;
  }`,
  ['@radix-ui/react-dialog', 'bootstrap', 'vue'],
);

test('ISO-1 modals that are stacked, outside React or late block nothing, and one that holds the page brings its view back', async ({
  page,
  openSite,
}) => {
  const site = await open(openSite, plainShell, { home, desk });
  await page.goto(`${site.url}home`);
  await page.addStyleTag({ content: '.modal-backdrop { position: fixed; inset: 0 }' });
  const click = (name) => page.getByRole('button', { name }).click();
  const dialogs = page.getByRole('dialog');

  await tab(page, 'desk').click();
  for (const [count, [buttons, left]] of [
    [['stacked', 'upper'], 0],
    [['own root'], 0],
    [['stubborn'], 1],
  ].entries()) {
    for (const name of buttons) await click(name);
    await page.goBack();
    await click(`Count ${count}`);
    await expect(dialogs).toHaveCount(0);
    await tab(page, 'desk').click();
    await expect(dialogs).toHaveCount(left);
  }
  await dialogs.evaluate((dialog) => dialog.parentElement.remove());

  await tab(page, 'home').click();
  // In a later task than the one in which the host looks for open modals.
  await page.evaluate(() => new Promise((done) => setTimeout(() => done(window.openLate()))));
  await click('Count 3');
  await tab(page, 'desk').click();
  await expect(dialogs).toHaveText('Done');
  await page.keyboard.press('Escape');

  await click('backdrop');
  await expect(dialogs).toHaveText('Answer');
  await page.evaluate(() => history.back());
  await expect(page).toHaveURL(`${site.url}home`);
  await expect(page).toHaveURL(`${site.url}desk`);
  await expect(dialogs).toHaveText('Answer');
});

test("ISO-1 a banner of the page's own is left alone, though it calls itself modal", async ({
  page,
  openSite,
}) => {
  const site = await open(openSite, plainShell, { home, desk });
  await page.goto(`${site.url}home`);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      'beforeend',
      '<p role="dialog" aria-modal="true" style="position: fixed; bottom: 0">Cookies?</p>',
    ),
  );
  await page.getByRole('dialog').evaluate((banner) => (banner.onkeydown = () => banner.remove()));
  await tab(page, 'desk').click();
  await page.getByRole('button', { name: 'stacked' }).click();
  await page.goBack();
  await page.getByRole('button', { name: 'Count 0' }).click();
  await expect(page.getByText('Cookies?')).toBeVisible();
});

const editor = view(
  `import { Dialog, Popover } from '@mui/material';
  import { useLeaveGuard } from '@mullion/infrastructure/react';
  import { useEffect, useState } from 'react';
  import { BrowserRouter, Route, Routes, useNavigate } from 'react-router';
  function Edit() {
    const navigate = useNavigate();
    const [text, setText] = useState('');
    useEffect(() => setText('From the server'), []);
    useLeaveGuard(text === 'a draft' ? () => true : undefined);
    return <Dialog open onClose={() => navigate(-1)}><input aria-label="Text" value={text} onChange={(event) => setText(event.target.value)} /></Dialog>;
  }
  export const View = () => (
    <BrowserRouter basename="/editor">
      <Routes>
        <Route path="edit" element={<Edit />} />
        <Route path="hint" element={<Popover open anchorEl={document.body}>A hint</Popover>} />
      </Routes>
    </BrowserRouter>
  );`,
  ['@mui/material', '@emotion/react', '@emotion/styled', 'react-router'],
);

test('ISO-1 a modal that is a route moves the page no further, and its draft is not lost', async ({
  page,
  openSite,
}) => {
  const site = await open(openSite, plainShell, { home, editor });
  await page.goto(`${site.url}home`);
  await follow(page, '/editor/hint');
  await expect(page.getByText('A hint')).toBeVisible();
  await page.goBack();
  await page.getByRole('button', { name: 'Count 0' }).click();

  await follow(page, '/editor/edit');
  await page.getByLabel('Text').fill('a draft');
  await page.goBack();
  await page.getByRole('button', { name: 'Count 1' }).click();
  await expect(page).toHaveURL(`${site.url}home`);
  expect(await page.evaluate(() => dispatchEvent(new Event('beforeunload', { cancelable: true })))).toBe(
    false,
  );

  await page.goForward();
  await expect(page.getByText('What you typed in editor')).toBeAttached();
});

/** Leaves Memo, and returns once the host has had its turn to pause it. */
async function leaveMemo(page) {
  await tab(page, 'home').click();
  await page.evaluate(() => new Promise((done) => setTimeout(() => requestAnimationFrame(done))));
}

async function openMemo(page, openSite, shell) {
  const site = await open(openSite, shell, { home, memo });
  // The first chunk is the one that looks after hidden views.
  await Promise.all([page.waitForResponse(/\/chunk|upgrad/), page.goto(`${site.url}memo`)]);
  await expect(page.getByLabel('Memo', { exact: true })).toHaveValue('From the server');
  return page.getByLabel('Memo', { exact: true });
}

test('ISO-2 a created shell stops the effects of a hidden view, and keeps its state and nodes', async ({
  page,
  openSite,
}) => {
  const field = await openMemo(page, openSite, { shell: true });
  const id = await field.getAttribute('id');
  await leaveMemo(page);
  await page.waitForFunction(() => !window.isRunning);
  await expect(field).toBeAttached();
  await tab(page, 'memo').click();
  await expect(field).toHaveAttribute('id', id);
  await expect.poll(() => page.evaluate('loads')).toBe(2);

  await field.fill('a draft');
  await leaveMemo(page);
  await tab(page, 'memo').click();
  await expect(field).toHaveValue('a draft');
  expect(await page.evaluate('loads')).toBe(2);
});

test('ISO-2 a hidden view runs on until it says that it has no work', async ({ page, openSite }) => {
  await page.addInitScript(() => (window.hasWord = true));
  const field = await openMemo(page, openSite, { shell: true });
  await field.fill('unsaved');
  await leaveMemo(page);
  expect(await page.evaluate('isRunning')).toBe(true);
  await page.evaluate(() => window.save());
  await page.waitForFunction(() => !window.isRunning);
});

test('ISO-2 a shell that does not ask for it pauses nothing', async ({ page, openSite }) => {
  await openMemo(page, openSite, plainShell);
  await leaveMemo(page);
  expect(await page.evaluate('isRunning')).toBe(true);
});
