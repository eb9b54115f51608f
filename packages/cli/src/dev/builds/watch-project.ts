import { watch } from 'node:fs';
import type { MullionConfig } from '../../project/read-config.ts';
import { readProject, type Project } from '../../project/read-project.ts';
import { readToolchain, toolchainFile } from '../../project/read-toolchain.ts';
import { compileOnSave, type Compilation } from './compile-on-save.ts';
import { identify, renew, type DevBuild } from './dev-build.ts';
import { watchTypes } from './watch-types.ts';

/** A page may still run an earlier build, and ask for its lazy chunks. */
const keptBuilds = 8;

export interface WatchedProject {
  readonly project: Project;
  readonly config: MullionConfig;
  /** The last good builds, newest first. */
  readonly builds: readonly DevBuild[];
  /** Why the sources as they are now don't build. */
  readonly problem: string | undefined;
  /** What TypeScript last said, or nothing. */
  readonly typeErrors: string;
  /** Resolves when the first build has ended, well or not. */
  readonly ready: Promise<void>;
  /** A page could not take a save into the build of this id, so all pages get a new release to swap in. */
  replace(id: string): void;
  close(): Promise<void>;
}

/** Builds a folder at every save. Throws if it holds no module or shell to begin with. */
export function watchProject(folder: string, onChange: () => void): WatchedProject {
  let markReady: () => void;
  let buildProblem: string | undefined;
  let settingsProblem: string | undefined;
  let timer: NodeJS.Timeout | undefined;
  let stop: (() => Promise<void>) | undefined;
  let isToolchainStale = true;
  let isClosed = false;
  let reading = Promise.resolve();

  const state = {
    project: readProject(folder, {}),
    config: {} as MullionConfig,
    builds: [] as DevBuild[],
    typeErrors: '',
    get problem() {
      return settingsProblem ?? buildProblem;
    },
    ready: new Promise<void>((resolve) => (markReady = resolve)),
    replace(id: string) {
      const [newest] = state.builds;
      if (newest?.id !== id || newest.hash === undefined) return;
      add(renew(newest));
      onChange();
    },
    async close() {
      isClosed = true;
      watcher.close();
      await reading;
      clearTimeout(timer);
      await stop?.();
    },
  };

  function add(build: DevBuild) {
    state.builds = [build, ...state.builds.filter(({ id }) => id !== build.id)].slice(0, keptBuilds);
  }

  function onBuilt(outcome: Compilation | Error) {
    const [newest] = state.builds;
    buildProblem = outcome instanceof Error ? outcome.message : undefined;
    // The entry may have been renamed, as from .ts to .tsx.
    if (outcome instanceof Error) rereadIn(0);
    else if (outcome.record.kind === 'shell') add(identify(outcome));
    else add(newest && outcome.followsOn ? { ...newest, ...outcome } : renew(outcome));
    markReady();
    onChange();
  }

  function rereadIn(milliseconds: number) {
    clearTimeout(timer);
    timer = setTimeout(() => (reading = reading.then(reread)), milliseconds);
  }

  async function restart(project: Project) {
    const toolchain = await readToolchain(project.folder, 'development');
    const stopCompiler = await compileOnSave(project, toolchain, onBuilt);
    void stop?.();
    const stopChecker = watchTypes(project.folder, toolchain, (typeErrors) => {
      if (state.typeErrors !== (state.typeErrors = typeErrors)) onChange();
    });
    stop = () => {
      stopChecker();
      return stopCompiler();
    };
    Object.assign(state, { project, config: toolchain.config, typeErrors: '' });
  }

  async function reread() {
    if (isClosed) return;
    const before = settingsProblem;
    try {
      const next = readProject(folder, {});
      const isDue = isToolchainStale || JSON.stringify(next) !== JSON.stringify(state.project);
      isToolchainStale = false;
      if (isDue) await restart(next);
      settingsProblem = undefined;
    } catch (error) {
      settingsProblem = (error as Error).message;
      isToolchainStale = true;
      markReady();
      // What mends it may be a new file or an install, which nothing here watches.
      rereadIn(500);
    }
    if (settingsProblem !== before) onChange();
  }

  // The folder, as an editor that saves by renaming would end a watch on the file.
  const watcher = watch(folder, (_, file) => {
    if (file !== 'package.json' && !toolchainFile.test(file ?? '')) return;
    // An install changes package.json too, and may bring Tailwind or TypeScript.
    isToolchainStale = true;
    rereadIn(20);
  });
  watcher.on('error', () => rereadIn(0));
  rereadIn(0);
  return state;
}
