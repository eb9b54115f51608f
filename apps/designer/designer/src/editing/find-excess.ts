import { flatten, screenLimits, type Control } from '@mullion/designer';

const depthOf = ({ children }: Control): number =>
  Math.max(0, ...children.map((child) => 1 + depthOf(child)));

/** Why a screen could not be read again once saved, if it could not. The root counts towards neither limit. */
export function findExcess(screen: Control): string | undefined {
  const { controls, depth } = screenLimits;
  if (flatten(screen).length - 1 > controls)
    return `A screen holds at most ${controls.toLocaleString('en')} controls.`;
  if (depthOf(screen) > depth) return `Controls nest at most ${depth} deep.`;
}
