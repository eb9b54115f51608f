export { ModuleStyles, type ModuleStylesProps } from './react/module-styles.tsx';
export type { RegionAdapter, RegionAdapterProps, RegionBehaviour, RegionProps } from './react/placement.ts';
export { Region } from './react/region.tsx';
export { Tabs, type TabsProps } from './react/tabs.tsx';
export { useCommand, type CommandBinding } from './react/use-command.ts';
export { useEvent } from './react/use-event.ts';
export { useLeaveGuard } from './react/use-leave-guard.ts';
export { useModuleContext, useViewContext } from './react/use-module-context.ts';
export { useUnsavedWork } from './react/use-unsaved-work.ts';
