import { watch } from 'node:fs';
import { join } from 'node:path';
import { createCompiler, readCompiled } from '../../build/compile.ts';
import { createRecipe } from '../../build/create-recipe.ts';
import { readProject, type Project } from '../../project/read-project.ts';
import { identify, type DevBuild } from './dev-build.ts';

/** A page may still run an earlier build, and ask for its lazy chunks. */
const keptBuilds = 8;

export interface WatchedProject {
  readonly project: Project;
  /** The last good builds, newest first. */
  readonly builds: readonly DevBuild[];
  /** Why the sources as they are now don't build. */
  readonly problem: string | undefined;
  /** Resolves when the first build has ended, well or not. */
  readonly ready: Promise<void>;
  close(): Promise<void>;
}

/** Builds a folder at every save. Throws if it holds no module or shell to begin with. */
export function watchProject(folder: string, onChange: () => void): WatchedProject {
  let project = readProject(folder, {});
  let builds: DevBuild[] = [];
  let buildProblem: string | undefined;
  let packageProblem: string | undefined;
  let timer: NodeJS.Timeout | undefined;
  let markReady: () => void;
  const ready = new Promise<void>((resolve) => (markReady = resolve));

  function onBuilt(outcome: DevBuild | Error) {
    if (outcome instanceof Error) {
      buildProblem = outcome.message;
      // The entry may have been renamed, as from .ts to .tsx.
      rereadIn(0);
    } else {
      buildProblem = undefined;
      builds = [outcome, ...builds.filter(({ id }) => id !== outcome.id)].slice(0, keptBuilds);
    }
    markReady();
    onChange();
  }

  function rereadIn(milliseconds: number) {
    clearTimeout(timer);
    timer = setTimeout(reread, milliseconds);
  }

  function reread() {
    const before = packageProblem;
    try {
      const next = readProject(folder, {});
      if (JSON.stringify(next) !== JSON.stringify(project)) {
        const stopNext = compileOnSave(next, onBuilt);
        void stop();
        [project, stop] = [next, stopNext];
      }
      packageProblem = undefined;
    } catch (error) {
      packageProblem = (error as Error).message;
      // What mends it may be a new file or an install, which nothing here watches.
      rereadIn(500);
    }
    if (packageProblem !== before) onChange();
  }

  let stop = compileOnSave(project, onBuilt);
  // The folder, as an editor that saves by renaming would end a watch on the file.
  const watcher = watch(folder, (_, file) => file === 'package.json' && rereadIn(20));
  watcher.on('error', () => rereadIn(0));

  return {
    get project() {
      return project;
    },
    get builds() {
      return builds;
    },
    get problem() {
      return packageProblem ?? buildProblem;
    },
    ready,
    close() {
      clearTimeout(timer);
      watcher.close();
      return stop();
    },
  };
}

/** Keeps one compiler warm, and returns the function that stops it. */
function compileOnSave(project: Project, onBuilt: (outcome: DevBuild | Error) => void) {
  // A local shell's files must not hide those of the site's release of the same version.
  const { config, finish } = createRecipe({ ...project, version: `${project.version}-dev` }, 'development');
  const compiler = createCompiler(config);
  if (project.kind === 'shell') {
    // The page's template and the files that it links are read after webpack.
    compiler.hooks.afterCompile.tap('mullion', ({ contextDependencies }) => {
      contextDependencies.add(join(project.folder, 'src'));
    });
  }

  let latest = 0;
  compiler.watch({ aggregateTimeout: 5 }, async (failure, stats) => {
    const turn = ++latest;
    let outcome: DevBuild | Error;
    try {
      if (!stats) throw failure;
      outcome = identify(await finish(readCompiled(stats)));
    } catch (error) {
      outcome = error instanceof Error ? error : new Error(String(error));
    }
    if (turn === latest && compiler.watching) onBuilt(outcome);
  });

  return () => {
    latest++;
    return new Promise<void>((resolve) => compiler.close(() => resolve()));
  };
}
