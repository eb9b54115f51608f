import { shellInfo } from '@mullion/host/shell-info';
import { shellShares } from '@mullion/host/shell-shares';
import * as infrastructure from '@mullion/infrastructure';
import infrastructurePackage from '@mullion/infrastructure/package.json';
import * as infrastructureReact from '@mullion/infrastructure/react';
import * as react from 'react';
import * as reactDom from 'react-dom';
import * as reactDomClient from 'react-dom/client';
import * as jsxRuntime from 'react/jsx-runtime';
import * as zustand from 'zustand';
import zustandPackage from 'zustand/package.json';
import * as zustandReact from 'zustand/react';
import * as zustandVanilla from 'zustand/vanilla';

import { packageNameOf } from '../loader/create-share-scope.ts';

/** A package that modules leave to their host. */
export interface SharedPackage {
  readonly version: string;
  load(): object | Promise<object>;
}

/** Says what `mullion build` would have said of a shell: what it shares, and where modules may come from. */
export function standInForBuild(
  origins: readonly string[],
  more: Readonly<Record<string, SharedPackage>>,
): void {
  if (shellInfo.version !== undefined) return;
  Object.assign(shellShares, {
    react: () => react,
    'react/jsx-runtime': () => jsxRuntime,
    'react-dom': () => reactDom,
    'react-dom/client': () => reactDomClient,
    zustand: () => zustand,
    'zustand/react': () => zustandReact,
    'zustand/vanilla': () => zustandVanilla,
    '@mullion/infrastructure': () => infrastructure,
    '@mullion/infrastructure/react': () => infrastructureReact,
    '@mullion/infrastructure/dialogs': () => import('@mullion/infrastructure/dialogs'),
    '@mullion/infrastructure/menus': () => import('@mullion/infrastructure/menus'),
    '@mullion/infrastructure/storage': () => import('@mullion/infrastructure/storage'),
    ...Object.fromEntries(Object.entries(more).map(([request, { load }]) => [request, load])),
  });
  Object.assign(shellInfo.versions, {
    react: react.version,
    'react-dom': react.version,
    zustand: zustandPackage.version,
    '@mullion/infrastructure': infrastructurePackage.version,
    ...Object.fromEntries(
      Object.entries(more).map(([request, { version }]) => [packageNameOf(request), version]),
    ),
  });
  Object.assign(shellInfo, { allowedOrigins: [...new Set([...shellInfo.allowedOrigins, ...origins])] });
}
