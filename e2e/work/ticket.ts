// One view in three kinds: a React component, a `mount` function of plain DOM, and a foreign remote on its own React 17.
// It takes a lock as it starts, loads a record, and keeps its subject in context.state and all else in itself.
import { exposing, singletons } from '../remotes/projects.ts';
import { place } from '../remotes/test.ts';
import { defineFixture } from './fixtures.ts';

const steps = `
  const fails = (version, place) => setup.faults?.[version] === place;
  const openStore = (context) => context.state('ticket', { version: 1, initial: { form: { subject: '' }, loads: 0 } });
  /** Gives the clean-up. */
  function start(context, { onData, onItem }) {
    const { version } = context;
    if (fails(version, 'effect')) throw new Error('The ticket broke in its effect.');
    note('lock ' + version);
    let isOpen = true;
    pass('data ' + version).then(() => {
      if (!isOpen) return;
      if (setup.loads) openStore(context).setState(({ loads }) => ({ form: { subject: 'From the server' }, loads: loads + 1 }));
      onData();
    });
    const stop = context.events.subscribe({ id: 'shop/added' }, onItem);
    return () => { isOpen = false; stop(); note('unlock ' + version); };
  }`;

const component = `
  const h = React.createElement;
  const field = (label, props) => h('label', null, label, h(props.type ? 'input' : 'textarea', props));
  function Ticket({ context, useWord }) {
    const { version } = context;
    const store = openStore(context);
    const [{ form, loads }, setStored] = React.useState(store.getState);
    const [draft, setDraft] = React.useState('');
    const [isOpen, setOpen] = React.useState(true);
    const [hasData, setHasData] = React.useState(false);
    const [items, setItems] = React.useState([]);
    React.useLayoutEffect(() => store.subscribe(setStored), []);
    React.useEffect(() => start(context, { onData: () => setHasData(true), onItem: (item) => setItems((all) => [...all, item]) }), []);
    note('render ' + version);
    if (fails(version, 'render') || (hasData && fails(version, 'data')) || (draft.endsWith('!') && fails(version, 'typing')))
      throw new Error('The ticket broke.');
    return h('div', null,
      h('p', null, 'ticket ' + version), h('p', null, 'Loads: ' + loads), h('p', null, 'Basket: ' + items),
      field('Subject', { type: 'text', value: form.subject, onChange: (event) => store.setState({ form: { subject: event.target.value } }) }),
      isOpen && field('Draft', { value: draft, onChange: (event) => setDraft(event.target.value) }),
      field('Code', { type: 'password' }),
      field('Attachment', { type: 'file', onChange: (event) => (event.target.value = '') }),
      h('button', { onClick: () => setOpen(!isOpen) }, 'Toggle'),
      h('form', { onSubmit: (event) => { event.preventDefault(); store.setState({ sent: Date.now() }); } }, h('button', null, 'Send')),
      h('audio', { controls: true }),
      h('div', { id: 'rest' }, h('i')),
      setup.hasWork !== undefined && h(Word, { context, useWord }));
  }
  function Word({ context, useWord = (hasWork) => React.useLayoutEffect(() => context.view.setUnsavedWork(hasWork)) }) {
    const [hasWork, setHasWork] = React.useState(setup.hasWork);
    globalThis.say = setHasWork;
    useWord(hasWork);
    return null;
  }`;

const inReact = defineFixture(
  'ticket',
  `openStore(context);
  context.regions.add('Main', { id: 'ticket', title: 'ticket', view: () => <Ticket context={useViewContext()} useWord={useUnsavedWork} /> });`,
  {
    top: `import * as React from 'react';
      import { useUnsavedWork, useViewContext } from '@mullion/infrastructure/react';
      ${steps} ${component}`,
  },
);

const mounted = defineFixture(
  'ticket',
  `const store = openStore(context);
  function mount(element, context, fail) {
    if (fails(version, 'render')) throw new Error('The ticket broke.');
    element.innerHTML = '<p>ticket ' + version + '</p><p id="loads"></p><p id="basket">Basket: </p><label>Subject<input></label>' +
      '<label>Draft<textarea></textarea></label><label>Code<input type="password"></label><label>Attachment<input type="file"></label>' +
      '<button>Toggle</button><form><button>Send</button></form><audio controls></audio><div id="rest"><i></i></div>';
    const [subject, draft, file, toggle, form] = ['input', 'textarea', '[type=file]', 'button', 'form'].map((each) => element.querySelector(each));
    function show({ form, loads }) {
      if (subject.value !== form.subject) subject.value = form.subject;
      element.querySelector('#loads').textContent = 'Loads: ' + loads;
    }
    show(store.getState());
    subject.oninput = () => store.setState({ form: { subject: subject.value } });
    draft.oninput = () => draft.value.endsWith('!') && fails(version, 'typing') && fail(new Error('The ticket broke.'));
    file.onchange = () => (file.value = '');
    const drawer = draft.parentElement;
    toggle.onclick = () => (drawer.isConnected ? drawer.remove() : toggle.before(drawer));
    form.onsubmit = (event) => { event.preventDefault(); store.setState({ sent: Date.now() }); };
    globalThis.say = context.view.setUnsavedWork;
    if (setup.hasWork !== undefined) say(setup.hasWork);
    const stops = [
      start(context, {
        onData: () => fails(version, 'data') && fail(new Error('The ticket broke.')),
        onItem: (item) => element.querySelector('#basket').append(item),
      }),
      store.subscribe(show),
    ];
    return () => stops.forEach((stop) => stop());
  }
  context.regions.add('Main', { id: 'ticket', title: 'ticket', mount });`,
  { top: steps },
);

const foreign = exposing(`import React from 'react'; ${steps} ${component} export default Ticket;`, {
  react: 17,
  federation: { shared: singletons },
  files: { 'src/index.js': `import('react-dom');` },
});

/** Each gives the manifest's entry for a version. */
export const kindsOfView = {
  "React's": async (site, version) => site.addRelease(await inReact(version)),
  'a mount function': async (site, version) => site.addRelease(await mounted(version)),
  'a foreign remote': async (site, version) => ({
    ...(await place(site, 'ticket', foreign, { folder: `ticket/${version}/` })),
    region: 'Main',
    version,
  }),
};
