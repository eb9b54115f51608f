import fc from 'fast-check';
import { findObstacle } from './find-obstacle.ts';

const calm = { name: 'notes', isHeld: false, isInGesture: false };
const ask = (view, module = {}, isForced = false) =>
  findObstacle({
    modules: [{ ...calm, ...module }],
    views: [{ module: 'notes', title: 'Notes', actions: [], ...view }],
    isForced,
  });
const press = { kind: 'press', stores: [] };

it.each([
  ['a search box that was emptied', { kind: 'edit', stores: [], isPutBack: true }],
  ['an edit that the trial shows', { kind: 'edit', stores: [], field: 'kept' }],
  ['an edit that has yet to be tried', { kind: 'edit', stores: [], field: 'untried' }],
  ['an edit in a closed drawer that changed context.state', { kind: 'edit', stores: ['kept'] }],
  ['a key of the keypad', { kind: 'press', stores: ['kept'] }],
  ['an event that fills a list in context.state', { kind: 'event', stores: ['kept'] }],
])('F-32 nothing waits for %s', (_, action) => {
  expect(ask({ actions: [action] })).toBeUndefined();
});

it.each([
  ['a click that changed no state', press],
  ['a click whose state the new release cannot read', { kind: 'press', stores: ['kept', 'missing'] }],
  [
    'an edit that changed state, and that the trial does not show',
    { kind: 'edit', stores: ['kept'], field: 'missing' },
  ],
  [
    'a click on state that the new view would load again',
    { kind: 'press', stores: ['kept'], isOverLoad: true },
  ],
  ['an edit in a closed drawer', { kind: 'edit', stores: [] }],
  ['a form that was sent', { kind: 'submit', stores: ['kept'] }],
  ['a chosen file', { kind: 'file', stores: ['kept'], field: 'kept' }],
  ['an event that changed no state', { kind: 'event', stores: [] }],
])('F-32 F-59 a release waits for %s, and says which line would end that', (_, action) => {
  expect(ask({ actions: [action] })).toEqual({
    reason: 'work',
    message: expect.stringMatching(/'Notes' of 'notes'.*useUnsavedWork\(hasWork\)/),
  });
});

it("F-60 a view's word comes before its actions, but not before a hold or a gesture", () => {
  expect(ask({ word: true })).toMatchObject({ reason: 'work' });
  expect(ask({ word: false, actions: [press], document: 'missing' })).toBeUndefined();
  expect(ask({ word: false }, { isHeld: true })).toMatchObject({ reason: 'hold' });
  expect(ask({ word: false }, { isInGesture: true })).toMatchObject({ reason: 'gesture' });
});

it('F-33 "Update now" overrides all but the need to reload', () => {
  expect(ask({ word: true }, { isHeld: true }, true)).toBeUndefined();
  expect(ask({}, { pin: 'opted out' }, true)).toMatchObject({ reason: 'reload' });
});

// A model of where work really goes. The decision sees only the facts, never `isLost`.
const store = fc.record({ isWritten: fc.boolean(), isReadable: fc.boolean() });
const describeStore = ({ isWritten, isReadable }) => (isWritten ? [isReadable ? 'kept' : 'missing'] : []);
const deed = fc.oneof(
  fc.tuple(fc.constantFrom('press', 'event'), store, fc.boolean()).map(([kind, store, isOverLoad]) => ({
    facts: { kind, stores: describeStore(store), isOverLoad },
    isLost: !store.isWritten || !store.isReadable || isOverLoad,
  })),
  fc.tuple(fc.constantFrom('submit', 'file'), store).map(([kind, store]) => ({
    facts: { kind, stores: describeStore(store) },
    isLost: true,
  })),
  fc
    .record({ store, isBound: fc.boolean(), isThere: fc.boolean(), isPutBack: fc.boolean() })
    .map(({ store, isBound, isThere, isPutBack }) => {
      const isInState = store.isWritten && store.isReadable;
      const isShown = isInState && isBound;
      const field = isThere ? (isShown ? 'kept' : 'missing') : undefined;
      return {
        facts: { kind: 'edit', stores: describeStore(store), isPutBack, field },
        isLost: !isPutBack && !(isThere ? isShown : isInState),
      };
    }),
);
const view = fc.record({
  deeds: fc.array(deed, { maxLength: 3 }),
  word: fc.constantFrom(undefined, undefined, true, false),
});

it('F-32 F-59 F-60 no action is dropped without being accounted for or agreed to, and nothing else waits', () => {
  fc.assert(
    fc.property(fc.array(view, { maxLength: 3 }), fc.boolean(), (views, isForced) => {
      const obstacle = findObstacle({
        modules: [calm],
        views: views.map(({ deeds, word }) => ({
          module: 'notes',
          title: 'Notes',
          word,
          actions: deeds.map(({ facts }) => facts),
        })),
        isForced,
      });
      const wouldLose = views.some(({ deeds, word }) => word ?? deeds.some(({ isLost }) => isLost));
      expect(obstacle?.reason).toBe(wouldLose && !isForced ? 'work' : undefined);
    }),
    { numRuns: 2000 },
  );
});
