import { bootstrap, type BootstrapOptions, type Host } from '@mullion/host';
import { defineService } from '@mullion/infrastructure';

/** A shell as the page sees it, with no React in sight. */
export interface UiElement {
  /** Starts the shell in an element, or moves it there. What it stores is kept under that element's id. */
  attach(parent: Element): void;
  /** Takes the shell out of the page. It may be attached again, and then starts afresh. */
  dispose(): void;
}

export const uiElementService = defineService<UiElement>('hosted/ui-element');

export function createUiElement(options: BootstrapOptions): UiElement {
  let running: { frame: HTMLElement; host: Host } | undefined;

  function start(name: string) {
    // The build keeps the library's styles in. A shadow root that inherits nothing keeps the page's out.
    const frame = document.createElement('div');
    frame.style.cssText = 'all: initial; display: grid; min-height: 100%';
    const element = frame.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    return { frame, host: bootstrap({ ...options, element, storageName: `ferry-desk/${name}` }) };
  }

  return {
    attach(parent) {
      running ??= start(parent.id);
      parent.append(running.frame);
    },
    dispose() {
      running?.host.dispose();
      running?.frame.remove();
      running = undefined;
    },
  };
}
