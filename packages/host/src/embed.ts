export {
  embedModules,
  type EmbeddedModules,
  type EmbedOptions,
  type ModuleProps,
} from './embed/embed-modules.tsx';
export type { SharedPackage } from './embed/stand-in-for-build.ts';
