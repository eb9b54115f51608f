import {
  controlTypes,
  documentChanged,
  editCommand,
  fieldChanged,
  fieldSelected,
  followDesigner,
  pathTo,
} from '@mullion/designer';
import type { ModuleContext } from '@mullion/infrastructure';
import { getDialogs } from '@mullion/infrastructure/dialogs';

export const addFieldDialog = 'add-new-field';

export function createLayoutViewModel(context: ModuleContext) {
  const active = followDesigner(context, documentChanged);
  const selection = followDesigner(context, fieldSelected);
  const folds = context.state<{ collapsed: readonly string[] }>('folds', {
    version: 1,
    initial: { collapsed: [] },
  });
  const edit = context.commands.get(editCommand);

  // What is selected on the surface, added or moved must show in the tree.
  context.events.subscribe(fieldSelected, (selected) => revealSelection(selected?.control.id));
  context.events.subscribe(documentChanged, () => revealSelection(selection.getState().latest?.control.id), {
    delivery: 'microtask',
  });
  function revealSelection(id: string | undefined) {
    const { collapsed } = folds.getState();
    const screen = active.getState().latest?.screen;
    if (!screen || !id || collapsed.length === 0) return;
    const ancestors = pathTo(screen, id).slice(0, -1);
    const rest = collapsed.filter((each) => !ancestors.some((ancestor) => ancestor.id === each));
    if (rest.length < collapsed.length) folds.setState({ collapsed: rest });
  }

  return {
    active,
    selection,
    folds,
    edit,
    types: context.services.collection(controlTypes),
    select: (id: string) => void edit.execute({ kind: 'select', id }),

    toggle: (id: string) =>
      folds.setState(({ collapsed }) => ({
        collapsed: collapsed.includes(id) ? collapsed.filter((each) => each !== id) : [...collapsed, id],
      })),

    async addField() {
      const { outcome, parameters } = await getDialogs(context).open(addFieldDialog);
      if (outcome === 'ok') await edit.execute({ kind: 'add', type: String(parameters.type) });
    },

    setBar(property: string, newValue: string, continues: boolean) {
      const { latest } = active.getState();
      if (!latest) return;
      const { fileId, screen } = latest;
      const oldValue = screen.properties[property] ?? '';
      context.events.publish(fieldChanged, {
        fileId,
        controlId: screen.id,
        property,
        oldValue,
        newValue,
        continues,
      });
    },
  };
}

export type LayoutViewModel = ReturnType<typeof createLayoutViewModel>;
