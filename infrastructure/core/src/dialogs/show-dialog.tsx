import { describeError } from '../errors/describe-error.ts';
import { MullionError } from '../errors/mullion-error.ts';
import type { ModuleContext } from '../modules/module-context.ts';
import { overlayRegion } from '../regions/define-region.ts';
import { DialogBoundary, DialogWindow, type Frame } from './dialog-window.tsx';
import type { Dialog, DialogContent, DialogDefinition, DialogParameters, DialogResult } from './dialog.ts';

export interface Opening {
  readonly name: string;
  readonly caller: ModuleContext;
  readonly parameters: DialogParameters;
  readonly frame: Frame;
  readonly modal: boolean;
}

const dismissed: DialogResult = { outcome: 'none', parameters: {} };

/** Shows a dialog as a view of the module that owns it, so that it has that module's styles and context. */
export function showDialog(
  owner: ModuleContext,
  definition: DialogDefinition,
  opening: Opening,
): Promise<DialogResult> {
  const { name, caller, parameters, frame, modal } = opening;
  const controller = new AbortController();
  const { signal } = controller;
  const whenClosed = (action: () => void) =>
    signal.aborted ? action() : signal.addEventListener('abort', action);
  const report = (cause: unknown) =>
    owner.log({ level: 'error', phase: 'run', message: describeError(cause), cause });
  let content: DialogContent | undefined;

  return new Promise((resolve, reject) => {
    function fail(cause: unknown) {
      controller.abort();
      reject(
        new MullionError(
          'DIALOG_FAILED',
          `The dialog '${name}' could not be shown: ${describeError(cause)}`,
          { cause },
        ),
      );
    }

    async function finish(result: DialogResult) {
      if (signal.aborted) return;
      controller.abort();
      try {
        await content?.onClosed?.(result);
      } catch (error) {
        report(error);
      }
      resolve(result);
    }

    const dialog: Dialog = {
      parameters,
      signal,
      async close(outcome = 'none', values = {}) {
        const result = { outcome, parameters: values };
        try {
          if (!signal.aborted && ((await content?.canClose?.(result)) ?? true)) await finish(result);
        } catch (error) {
          report(error);
        }
        return signal.aborted;
      },
    };

    async function open() {
      const { title, view: Content } = (content =
        typeof definition === 'function' ? definition(dialog) : definition);
      const opened = content.onOpened?.(parameters);
      const view = () => (
        <DialogBoundary onError={fail}>
          <DialogWindow
            module={owner.name}
            frame={frame}
            modal={modal}
            title={title}
            dismiss={() => void dialog.close()}
          >
            <Content dialog={dialog} />
          </DialogWindow>
        </DialogBoundary>
      );
      whenClosed(owner.regions.add(overlayRegion, { id: `dialog:${name}:${Math.random()}`, view }));
      // Neither side is upgraded while it is open, and it closes if either is unloaded.
      for (const context of [owner, caller]) {
        whenClosed(context.hold());
        whenClosed(context.onDispose(() => finish(dismissed)));
      }
      await opened;
    }
    open().catch(fail);
  });
}
