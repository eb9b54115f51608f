import { createApp, fail, page } from '../fixtures/create-app.tsx';

async function visit(targets, hooks = {}) {
  const app = createApp();
  const region = app.mount();
  for (const id of 'abcd') app.shell.regions.register('Main', page(id, hooks[id]));
  const { journal, navigate } = region.navigation;
  for (const target of targets) await navigate(target);
  const position = () =>
    `${journal.canGoBack() ? '<' : ''}${journal.current()?.target ?? '-'}${journal.canGoForward() ? '>' : ''}`;
  return { ...app, region, journal, navigate, position };
}

it("JRN-1 starts empty, and is the region's own", async () => {
  const { position, navigate, runtime } = await visit('');
  expect(position()).toBe('-');
  await navigate('a');
  expect(runtime.regions.region('Other').navigation.journal.current()).toBeUndefined();
});

it('JRN-2 makes a success current, with the previous entry behind it', async () => {
  const { position, navigate } = await visit('a');
  expect(position()).toBe('a');
  await navigate('b');
  expect(position()).toBe('<b');
});

it('JRN-3 records neither a refusal nor an unknown view', async () => {
  expect((await visit('abz', { a: { canLeave: () => false } })).position()).toBe('a');
});

it('JRN-4 goes back and forward with parameters, guards and hooks', async () => {
  const calls = [];
  const note =
    (name) =>
    ({ parameters }) =>
      calls.push(`${name} ${parameters}`) > 0;
  const hooks = { canLeave: note('guard'), onNavigatedFrom: note('from'), onNavigatedTo: note('to') };
  const { journal, region } = await visit(['a?n=1', 'b?n=2'], { a: hooks, b: hooks });
  calls.length = 0;
  expect([await journal.goBack(), region.activeIds()]).toEqual([{ success: true }, ['a']]);
  expect([await journal.goForward(), region.activeIds()]).toEqual([{ success: true }, ['b']]);
  expect(calls).toEqual(['guard n=1', 'from n=1', 'to n=1', 'guard n=2', 'from n=2', 'to n=2']);
});

it('JRN-5 JRN-6 moves by one, adds nothing, and stops at each end', async () => {
  const { journal, position, region } = await visit('abc');
  const steps = [];
  for (const go of [journal.goBack, journal.goForward]) {
    for (let n = 0; n < 3; n++) steps.push(`${(await go()).success} ${position()} ${region.activeIds()}`);
  }
  expect(steps).toEqual(['true <b> b', 'true a> a', 'false a> a', 'true <b> b', 'true <c c', 'false <c c']);
});

it.each([() => false, () => fail()])(
  'JRN-7 stays put if going back does not succeed (%#)',
  async (canLeave) => {
    const { journal, position } = await visit('ab', { b: { canLeave } });
    expect([(await journal.goBack()).success, position()]).toEqual([false, '<b']);
  },
);

it('JRN-8 discards the entries ahead', async () => {
  const { journal, position, navigate } = await visit('abc');
  await journal.goBack();
  await navigate('d');
  expect(position()).toBe('<d');
  await journal.goBack();
  expect(position()).toBe('<b>');
});

it.each([
  ['opts out', { inJournal: false }],
  ['opts out through its model', { model: { inJournal: false } }],
  ['redirects', { onNavigatedTo: ({ navigation }) => navigation.navigate('c') }],
])('JRN-9 skips a view that %s', async (how, b) => {
  const { journal, position } = await visit(how === 'redirects' ? 'ab' : 'abc', { b });
  await journal.goBack();
  expect(position()).toBe('a>');
});

it('JRN-10 clears every entry and leaves the views', async () => {
  const { journal, position, region } = await visit('abc');
  await journal.goBack();
  journal.clear();
  expect([position(), region.ids(), region.activeIds()]).toEqual(['-', ['a', 'b', 'c'], ['b']]);
});

it('is out of reach of a release that fails', async () => {
  const { stage, position } = await visit('ab');
  const module = stage('module');
  const { journal } = module.regions.get('Main').navigation;
  const result = journal.goBack();
  journal.clear();
  module.scope.dispose();
  expect([await result, position()]).toEqual([{ success: false }, '<b']);
});
