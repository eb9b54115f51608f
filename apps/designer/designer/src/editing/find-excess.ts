import { flatten, screenLimits, type Control } from '@mullion/designer';

const depthOf = ({ children }: Control): number => 1 + Math.max(0, ...children.map(depthOf));

/** Why a screen could not be read again once saved, if it could not. The root counts towards both limits. */
export function findExcess(screen: Control): string | undefined {
  const { controls, depth } = screenLimits;
  if (flatten(screen).length > controls)
    return `A screen holds at most ${controls.toLocaleString('en')} controls.`;
  if (depthOf(screen) > depth) return `Controls nest at most ${depth} deep.`;
}
