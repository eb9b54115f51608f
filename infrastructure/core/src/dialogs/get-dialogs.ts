import { MullionError } from '../errors/mullion-error.ts';
import type { ModuleContext } from '../modules/module-context.ts';
import { defineService } from '../services/define-service.ts';
import { DefaultFrame } from './default-frame.tsx';
import { defineQuestion } from './define-question.tsx';
import type { Frame } from './dialog-window.tsx';
import type { DialogContent, DialogResult, Dialogs } from './dialog.ts';
import { showDialog, type Opening } from './show-dialog.tsx';

const dialogService = (name: string) =>
  defineService<(opening: Opening) => Promise<DialogResult>>(`mullion/dialog/${name}`);
const frameService = defineService<Frame>('mullion/dialog-frame');
const builtInFrame: Frame = { name: 'default', module: '', component: DefaultFrame };

/** The application's dialogs, as one module sees them. What it registers goes when it does. */
export function getDialogs(context: ModuleContext): Dialogs {
  const { services } = context;
  const findFrame = (name = 'default') =>
    name === 'default' && !services.has(frameService, name) ? builtInFrame : services.get(frameService, name);

  async function put(question: DialogContent) {
    const opening = {
      name: question.title,
      caller: context,
      parameters: {},
      frame: findFrame(),
      modal: true,
    };
    return (await showDialog(context, question, opening)).outcome;
  }

  return {
    register: (name, definition) =>
      services.provide(
        dialogService(name),
        () => (opening: Opening) => showDialog(context, definition, opening),
      ),
    registerFrame: (name, component) =>
      services.provide(frameService, () => ({ name, module: context.name, component }), { name }),
    async open(name, parameters = {}, { modal = true, frame } = {}) {
      const show = await services.load(dialogService(name)).catch((cause) => {
        throw new MullionError('DIALOG_NOT_FOUND', `No module has registered a dialog named '${name}'.`, {
          cause,
        });
      });
      return show({ name, caller: context, parameters, frame: findFrame(frame), modal });
    },
    confirm: async (question) => (await put(defineQuestion(question, ['ok', 'cancel']))) === 'ok',
    async ask(question) {
      const outcome = await put(defineQuestion(question, ['yes', 'no', 'cancel']));
      return outcome === 'yes' || outcome === 'no' ? outcome : 'cancel';
    },
  };
}
