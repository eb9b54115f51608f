/**
 * @typedef {typeof import('../shell/src/main.ts')} Library
 */
const { FerryDesk } = /** @type {Window & typeof globalThis & { FerryDesk: Library }} */ (window);
const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

let rings = 0;
byId('bell').addEventListener('click', () => {
  byId('rings').textContent = ++rings === 1 ? 'Rung once' : `Rung ${rings} times`;
});

const container = await FerryDesk.openContainer(
  'global',
  (message) => (byId('problem').textContent = message),
);

for (const checkbox of document.querySelectorAll('input')) {
  const shell = container.resolve('Shell');
  const update = () => (checkbox.checked ? shell?.attach(byId(checkbox.name)) : shell?.dispose());
  checkbox.addEventListener('change', update);
  update();
}

// Tells the type checker that this is a module, in which `await` may stand at the top.
export {};
