import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/workspace/root.js';

const original = join(root, 'apps/calculator/math');
const view = 'src/tab/integer-field.tsx';

/** A copy of the module `math` that may be edited. */
export function copyMath(folder: string) {
  for (const name of ['package.json', 'src'])
    cpSync(join(original, name), join(folder, name), { recursive: true });
  symlinkSync(join(original, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const source = readFileSync(join(original, view), 'utf8');
  let edits = 0;

  return {
    folder,
    /** Saves a change to a view, and returns the selector that shows it has arrived. */
    edit() {
      const attribute = `data-edit="${++edits}"`;
      writeFileSync(join(folder, view), source.replace('<label ', `<label ${attribute} `));
      return `[${attribute}]`;
    },
  };
}
