import { createCommand, type ModuleContext, type ViewDefinition } from '@mullion/infrastructure';
import { useCommand } from '@mullion/infrastructure/react';
import { createStore, useStore } from 'zustand';
import { taskShown } from './events.ts';
import { navigatorRegion, taskButtonRegion, toolbarRegion, workspaceRegion } from './regions.ts';

type Part = Pick<ViewDefinition, 'view' | 'create'>;

export interface Task {
  readonly title: string;
  /** The sort hint of its button. */
  readonly order: string;
  readonly toolbar: Part;
  readonly navigator: Part;
  readonly workspace: Part;
}

/** Adds a button that stays, and three views that are made on each visit and dropped after it. */
export function addTask({ name, regions, events }: ModuleContext, task: Task): void {
  const parts = [
    [toolbarRegion, task.toolbar],
    [navigatorRegion, task.navigator],
    [workspaceRegion, task.workspace],
  ] as const;
  for (const [region, part] of parts) {
    regions.register(region, { id: name, title: task.title, keepAlive: false, ...part });
  }

  const show = createCommand({
    parallel: true,
    async execute() {
      const results = await Promise.all(parts.map(([region]) => regions.navigate(region, name)));
      if (results.every(({ success }) => success)) events.publish(taskShown, name);
    },
  });
  const isCurrent = createStore(() => false);
  events.subscribe(taskShown, (shown) => isCurrent.setState(shown === name));

  function TaskButton() {
    return (
      <button type="button" aria-pressed={useStore(isCurrent)} onClick={useCommand(show).execute}>
        {task.title}
      </button>
    );
  }
  regions.add(taskButtonRegion, { id: name, order: task.order, view: TaskButton });
}
