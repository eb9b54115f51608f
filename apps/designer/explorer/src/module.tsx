import { explorerRegion, projectMenu, projectService } from '@mullion/designer';
import { createCommand, defineModule } from '@mullion/infrastructure';
import { getMenus } from '@mullion/infrastructure/menus';
import { createPrompts } from './dialogs/create-prompts.tsx';
import { createProjectService } from './projects/create-project-service.ts';
import { createWorkspace } from './projects/create-workspace.ts';
import { createExplorerViewModel } from './tree/create-explorer-view-model.ts';
import { ExplorerView } from './tree/explorer-view.tsx';

export const explorerModule = defineModule({
  activate(context) {
    const workspace = createWorkspace(context);
    const prompts = createPrompts(context, workspace);
    const model = createExplorerViewModel(context, workspace, prompts);
    context.services.provide(projectService, () => createProjectService(context, workspace, prompts));

    context.regions.add(explorerRegion, {
      id: 'explorer',
      title: 'Explorer',
      view: () => <ExplorerView model={model} />,
    });

    function addToMenu(name: string, order: number, execute: () => Promise<void>) {
      const { current } = workspace;
      const canExecute = () => current.getState().project !== undefined;
      const command = createCommand({ execute, canExecute, observes: [current] });
      getMenus(context).add(projectMenu, { name, order, command });
    }

    addToMenu('Generate', 10, () =>
      prompts.attempt('Nothing was generated', async () => {
        const { offerJava } = await import('./java/offer-java.tsx');
        await offerJava(context, workspace, prompts);
      }),
    );
    addToMenu('Rename_Project', 30, model.renameProject);
    addToMenu('Export', 20, () =>
      prompts.attempt('Nothing was exported', async () => {
        const { exportProject } = await import('./archive/export-project.ts');
        await exportProject(context, workspace);
      }),
    );
  },
});
