import { chooseStep, createRouteState, reduce } from './route-state.ts';

const [earlier, current] = [
  { position: 0, href: '/a' },
  { position: 1, href: '/b' },
];
const after = (...events) => events.reduce(reduce, createRouteState(current));
const [back, link] = [{ isTraversal: true }, { isTraversal: false }];
const pressBack = [
  { type: 'traversed', entry: earlier },
  { type: 'requested', move: back, target: 'a' },
];

it('PRT-3 a refused Back returns the browser, and a refused link changes nothing', () => {
  expect(after(...pressBack, { type: 'ended', move: back }).phase.kind).toBe('returning');
  expect(after({ type: 'asked', move: link }, { type: 'ended', move: link })).toEqual(after());
});

it('PRT-14 the answer to a move that another has overtaken changes nothing', () => {
  const overtaken = after(...pressBack, { type: 'asked', move: link });
  expect(reduce(overtaken, { type: 'ended', move: back })).toBe(overtaken);
  expect(reduce(overtaken, { type: 'ended', move: link }).phase.kind).toBe('returning');
});

it("PRT-14 a view's own change of the address ends a pending Back, but no pending link", () => {
  const tidy = { type: 'agreed', entry: { position: 1, href: '/b?sort=1' } };
  expect(after(...pressBack, tidy).phase.kind).toBe('settled');
  expect(after({ type: 'requested', move: link, target: 'a' }, tidy).phase.kind).toBe('navigating');
});

const view = (id, hasArrived = true) => ({ id, hasArrived });
const held = { id: 'b', is: 'held' };

it.each([
  ['show', [], { owner: 'b', active: view('b') }],
  ['followAddress', [], { owner: 'b', active: view('b', false) }],
  ['followAddress', [], { owner: 'b' }],
  ['moveAddress', [], { owner: 'b', active: view('a'), previous: held }],
  ['deactivate', [], { owner: 'b', active: view('a'), previous: { id: 'b', is: 'gone' } }],
  ['deactivate', [], { active: view('a') }],
  ['dismiss', [], { owner: 'b', previous: held }],
  ['showNothing', [{ type: 'dismissed' }], { owner: 'b' }],
  ['showNothing', [{ type: 'failed', href: '/b' }], { owner: 'b' }],
  ['showUnowned', [], {}],
])('PRT-1 the next step is %s after %j, with %j', (step, events, facts) => {
  expect(chooseStep(after(...events), { isHoming: false, ...facts })).toBe(step);
});
