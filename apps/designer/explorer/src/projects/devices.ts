import type { Project } from '@mullion/designer';

/** `fontSize` is the designer's estimate of the default font, in pixels, under OS 5.0. */
export const devices = [
  { name: 'Bold 9700', width: 480, height: 360, fontSize: 22 },
  { name: 'Bold 9900', width: 640, height: 480, fontSize: 28 },
  { name: 'Curve 8520', width: 320, height: 240, fontSize: 16 },
  { name: 'Pearl 9100', width: 360, height: 400, fontSize: 22 },
  { name: 'Torch 9800', width: 360, height: 480, fontSize: 20 },
] as const;

/** Each with the pixels that it adds to the font size. */
export const osVersions = [
  { name: '5.0', fontStep: 0 },
  { name: '6.0', fontStep: 1 },
  { name: '7.0', fontStep: 2 },
  { name: '7.1', fontStep: 2 },
] as const;

export type ProjectSettings = Omit<Project, 'surface'>;

export function surfaceOf(settings: Pick<Project, 'device' | 'osVersion'>): Project['surface'] {
  const { width, height, fontSize } = devices.find(({ name }) => name === settings.device) ?? devices[0];
  const { fontStep } = osVersions.find(({ name }) => name === settings.osVersion) ?? osVersions[0];
  return { width, height, fontSize: fontSize + fontStep };
}
