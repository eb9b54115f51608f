import { Region, useLeaveGuard } from '@mullion/infrastructure/react';
import fc from 'fast-check';
import { useEffect, useState } from 'react';
import { bootstrap, routeByPath } from '../index.ts';

const names = ['first', 'second', 'third'];
const paths = names.flatMap((name) => [`/${name}`, `/${name}/1`, `/${name}/2`]);
const pass = (milliseconds) => jest.advanceTimersByTimeAsync(milliseconds);

let questions, calls, pushed, behaviour, setGuarded;
const heard = [];

beforeAll(() => {
  jest.useFakeTimers();
  globalThis.CSS ??= { escape: (text) => text };
  Element.prototype.scrollTo = () => {};
  for (const method of ['pushState', 'replaceState']) {
    const original = History.prototype[method];
    History.prototype[method] = function (...change) {
      calls++;
      if (method === 'pushState') pushed.push(String(change[2]));
      original.apply(this, change);
    };
  }
  // A page has one history, so all runs share one.
  behaviour = routeByPath('Main');
});

/** The smallest router: it reads the address as it starts, at `popstate`, and after its own links. */
function Page({ name }) {
  const [path, setPath] = useState(location.pathname);
  const [isGuarded, set] = useState(false);
  useLeaveGuard(isGuarded ? () => new Promise((answer) => questions.push(answer)) : undefined);
  useEffect(() => {
    const read = () => location.pathname.startsWith(`/${name}`) && setPath(location.pathname);
    addEventListener('popstate', read);
    read();
    return () => removeEventListener('popstate', read);
  }, [name]);
  useEffect(() => void (setGuarded[name] = set), [name]);
  function follow(event) {
    event.preventDefault();
    history.pushState({ idx: 0 }, '', event.target.href);
    setPath(location.pathname);
  }
  return (
    <>
      <output>{path}</output>
      {paths.map((to) => (
        <a key={to} href={to} onClick={to.startsWith(`/${name}`) ? follow : undefined} />
      ))}
    </>
  );
}

const release = (name, major) => ({
  name,
  version: `${major}.0.0`,
  module: {
    activate: ({ regions }) => void regions.add('Main', { id: name, view: () => <Page name={name} /> }),
  },
});
const findShown = (selector) => document.querySelector(`[role=tabpanel]:not([hidden]) ${selector}`);

function wrap() {
  const original = history.pushState;
  const own = { from: pushed.length, urls: [], remove: () => (history.pushState = original) };
  history.pushState = (...change) => {
    own.urls.push(String(change[2]));
    original.apply(history, change);
  };
  heard.push(own);
}

const step = fc.oneof(
  fc.tuple(fc.constantFrom('link', 'push'), fc.constantFrom(...paths)),
  fc.tuple(fc.constantFrom('tab', 'guard', 'release'), fc.constantFrom(...names)),
  fc.tuple(fc.constant('go'), fc.constantFrom(-1, -1, 1, -2)),
  fc.tuple(fc.constantFrom('answerFirst', 'answerLast'), fc.boolean()),
  fc.constant(['wrap']),
);

it('PRT-12 PRT-14 whatever is done, and however late a guard answers, the view and the address agree', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(step, fc.boolean()), { maxLength: 25, size: 'max' }),
      fc.boolean(),
      async (steps, last) => {
        [questions, calls, pushed, setGuarded] = [[], 0, [], {}];
        // Room to go back in, without leaving this run's entries.
        let position = history.state?.mullion ?? 0;
        for (const path of Array(60).fill('/first')) history.pushState({ mullion: ++position }, '', path);
        const modules = names.map((name) => release(name, 1));
        const host = bootstrap({
          element: document.body.appendChild(document.createElement('div')),
          shell: () => <Region name="Main" kind="tabs" />,
          regionBehaviours: [behaviour],
          catalog: { read: () => ({ modules: [...modules], settings: { pollSeconds: 0 } }) },
        });
        let major = 1;
        const actions = {
          link: (to) => findShown(`[href="${to}"]`)?.click(),
          push: (to) => history.pushState(null, '', to),
          tab: (name) => document.querySelectorAll('[role=tab]')[names.indexOf(name)].click(),
          guard: (name) => setGuarded[name]?.((isOn) => !isOn),
          release(name) {
            modules[names.indexOf(name)] = release(name, ++major);
            void host.refresh();
          },
          go: (steps) => history.go(steps),
          answerFirst: (answer) => questions.shift()?.(answer),
          answerLast: (answer) => questions.pop()?.(answer),
          wrap,
        };
        try {
          await pass(200);
          actions.guard('first');
          await pass(20);
          calls = 0;
          for (const [[action, argument], isHasty] of steps) {
            actions[action](argument);
            if (isHasty) await Promise.resolve();
            else await pass(20);
          }
          do {
            for (const answer of questions.splice(0)) answer(last);
            await pass(50);
          } while (questions.length > 0);

          expect(findShown('output')?.textContent).toBe(location.pathname);
          for (const { from, urls } of heard) expect(urls).toEqual(pushed.slice(from));
          expect(calls).toBeLessThanOrEqual(steps.length);
        } finally {
          for (const { remove } of heard.splice(0)) remove();
          host.dispose();
          document.body.replaceChildren();
        }
      },
    ),
    { numRuns: 60 },
  );
}, 120_000);
