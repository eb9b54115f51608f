/** @jest-environment jsdom */
import { findClashes } from './watch-ids.ts';

const view = (module: string, html: string) => `<div data-mullion-module="${module}">${html}</div>`;

it.each([
  ['a field in two modules', view('a', '<input id="x">') + view('b', '<p id="x"></p>'), [['x', ['a', 'b']]]],
  [
    'a label in the shell',
    `<h1 id="x"></h1>${view('a', '<p id="x" aria-labelledby="x"></p>')}`,
    [['x', ['a', 'shell']]],
  ],
  ['one module twice', view('a', '<input id="x">').repeat(2), []],
  ['an id that nothing looks up', view('a', '<p id="x"></p>') + view('b', '<p id="x"></p>'), []],
])('ISO-4 judges the id of %s', (_, html, clashes) => {
  document.body.innerHTML = `<div data-mullion-host>${html}</div>`;
  expect(findClashes(document)).toEqual(clashes);
});
