import { createCommand, type CommandOptions } from '@mullion/infrastructure';
import { PlacementContext } from '@mullion/infrastructure/hosting';
import { lazy, use, useCallback, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Personal } from '../loader/remote.ts';

/** Three shared functions need to know which module calls them, and each container gets shares of its own. */
export function personaliseShare(
  request: string,
  exports: object,
  { module, hold, retry }: Personal,
): object {
  const extend = (overrides: object) => ({ __esModule: true, ...exports, ...overrides });
  const extendCommonJs = (overrides: object) => extend({ ...overrides, default: extend(overrides) });

  switch (request) {
    case '@mullion/infrastructure':
      // An upgrade waits for a running command, however the command was started.
      return extend({
        createCommand: (options: CommandOptions<unknown>) =>
          createCommand<unknown>({
            ...options,
            execute: (argument, signal) => hold(options.execute(argument, signal)),
          }),
      });
    case 'react':
      return extendCommonJs({ lazy: (load: Parameters<typeof lazy>[0]) => lazy(() => retry(load)) });
    case 'react-dom':
      return extendCommonJs({
        createPortal(children: ReactNode, target: Element, key?: string) {
          // Not so an SVG element, or the document of its own in which React Aria builds its collections.
          const takesWrapper =
            (target instanceof HTMLElement && target !== document.head) || target instanceof DocumentFragment;
          return createPortal(
            takesWrapper ? <PortalContent module={module}>{children}</PortalContent> : children,
            target,
            key,
          );
        },
      });
    case 'react/jsx-runtime':
    case 'react-dom/client':
      return extendCommonJs({});
    default:
      return exports;
  }
}

const outOfLayout = { display: 'contents' };

/** A portal leaves the view's element, but takes the module's styles along, and is still part of the view. */
function PortalContent({ module, children }: { readonly module: string; readonly children: ReactNode }) {
  const { screen, surface } = use(PlacementContext) ?? {};
  const register = useCallback(
    (element: HTMLSlotElement) => {
      if (surface) screen?.surfaces.set(element, surface);
      surface?.portals.add(element);
      return () => {
        screen?.surfaces.delete(element);
        surface?.portals.delete(element);
      };
    },
    [screen, surface],
  );
  // A slot has no box. And MUI, which hides all else in `body` from screen readers while a dialog is open, passes over one.
  const content = (
    <slot ref={register} name="mullion-portal" data-mullion-module={module} style={outOfLayout}>
      {children}
    </slot>
  );
  return screen?.container ? createPortal(content, screen.container) : content;
}
