import { createCommand, type CommandOptions } from '@mullion/infrastructure';
import { createElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { LoadOptions } from './remote.ts';

/** Two shared functions need to know which module calls them, and each container gets shares of its own. */
export function personaliseShare(
  request: string,
  exports: object,
  module: string,
  hold: LoadOptions['hold'],
): object {
  const extend = (overrides: object) => ({ __esModule: true, ...exports, ...overrides });

  if (request === '@mullion/infrastructure') {
    // An upgrade waits for a running command, however the command was started.
    return extend({
      createCommand: (options: CommandOptions<unknown>) =>
        createCommand<unknown>({
          ...options,
          execute: (argument, signal) => hold(options.execute(argument, signal)),
        }),
    });
  }
  if (request === 'react-dom') {
    // A portal leaves the view's element, and takes the module's styles along.
    const wrapper = { 'data-mullion-module': module, style: { display: 'contents' } };
    const overrides = {
      createPortal: (children: ReactNode, target: Element, key?: string) =>
        createPortal(
          // React Aria builds its collections in a document of its own, where a wrapper hides every item.
          !('querySelector' in (target as object)) ||
            target.namespaceURI?.endsWith('/svg') ||
            target === document.head
            ? children
            : createElement('div', wrapper, children),
          target,
          key,
        ),
    };
    return extend({ ...overrides, default: extend(overrides) });
  }
  return exports;
}
