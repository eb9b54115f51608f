import { rootType, screenLimits, type Control } from '@mullion/designer';
import { MullionError } from '@mullion/infrastructure';
import { escapeName, writeAttributes } from './escapes.ts';

/** The version is in a processing instruction, so that every attribute can be a property. */
export const screenFormat = { target: 'mullion-screen', version: '1' };

function refuse(rule: string): never {
  throw new MullionError('SCREEN_INVALID', rule);
}

/** Refuses a screen that could not be read back. */
export function serializeScreen(screen: Control): string {
  if (screen.type !== rootType) refuse(`A screen’s root must be a ${rootType}, not a ${screen.type}.`);
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<?${screenFormat.target} version="${screenFormat.version}"?>`,
  ];
  let count = 0;

  function write({ type, properties, children }: Control, depth: number) {
    if (depth > screenLimits.depth) refuse(`Controls can be nested at most ${screenLimits.depth} deep.`);
    if (count++ > screenLimits.controls) {
      refuse(`A screen can hold at most ${screenLimits.controls.toLocaleString('en')} controls.`);
    }
    if (type === '' || Object.hasOwn(properties, '')) refuse('Each control type and property needs a name.');
    const indent = '  '.repeat(depth);
    const name = escapeName(type);
    lines.push(`${indent}<${name}${writeAttributes(properties)}${children.length > 0 ? '>' : ' />'}`);
    for (const child of children) write(child, depth + 1);
    if (children.length > 0) lines.push(`${indent}</${name}>`);
  }

  write(screen, 0);
  return `${lines.join('\n')}\n`;
}
