import type { ModuleEntry, ViewDeclaration } from '@mullion/manifest';
import type { Probe } from './probe.ts';

export interface Inspection {
  /** The modules to load, whose views and services must appear. */
  readonly subjects: readonly (Pick<ModuleEntry, 'name' | 'views' | 'provides'> & { isForeign: boolean })[];
  /** Every declared view of the site: a region may lie inside any of them. */
  readonly places: readonly ViewDeclaration[];
}

export interface Findings {
  /** The first thing that went wrong with each module; the shell's name is `shell`. */
  readonly failures: [module: string, reason: string][];
  readonly warnings: [module: string, reason: string][];
}

interface Fiber {
  readonly tag: number;
  readonly stateNode: unknown;
  readonly memoizedState: unknown;
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
}

/** Runs in the page, so it can use nothing from outside its own body. */
export async function inspectPage({ subjects, places }: Inspection): Promise<Findings> {
  const page = self as unknown as { mullionProbe: Probe; mullionScriptsLoaded(): Promise<void> };
  const { context, reports } = page.mullionProbe;
  const { modules, regions, diagnostics } = context;
  const failures = new Map<string, string>();
  const warnings: Findings['warnings'] = [];
  const pause = (time: number) => new Promise((resolve) => setTimeout(resolve, time));
  const describe = (error: unknown) => (error instanceof Error ? error.message : String(error));
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const regionNames = () => [
    ...new Set(all('[data-mullion-region]').map(({ dataset }) => dataset.mullionRegion ?? '')),
  ];
  const hasFailed = (name: string) => reports.some(({ module }) => module === name);

  async function until(holds: () => unknown, time: number) {
    const deadline = performance.now() + time;
    while (!holds() && performance.now() < deadline) await pause(20);
    return Boolean(holds());
  }

  async function settle() {
    await pause(30);
    await page.mullionScriptsLoaded();
  }

  const navigate = (region: string, id: string) =>
    Promise.race([
      regions.navigate(region, id),
      pause(8000).then(() => ({ success: false, error: undefined })),
    ]);

  /** Opens one view after another, as a user would, until the region is on the page. */
  async function reveal(wanted: string, tried = new Set<string>()): Promise<boolean> {
    if (await until(() => regionNames().includes(wanted), tried.size === 0 ? 1000 : 100)) return true;
    for (const region of regionNames()
      .filter((name) => regions.has(name))
      .reverse()) {
      if (!regions.has(region)) continue;
      const views = [...regions.get(region).views(), ...places.filter((place) => place.region === region)];
      for (const { id } of views) {
        if (tried.has(`${region} ${id}`) || !regions.has(region)) continue;
        tried.add(`${region} ${id}`);
        await navigate(region, id);
        await settle();
        // The view may belong to a module that is still on its way, and may then be lazy too.
        const shown = `[data-mullion-region="${CSS.escape(region)}"] [data-mullion-view]`;
        const isLoading = (wrapper: HTMLElement) =>
          wrapper.style.display !== 'none' &&
          (wrapper.querySelector(':scope > .mullion-loading') || isSuspended(wrapper));
        await until(() => !all(shown).some(isLoading), 5000);
        if (await reveal(wanted, tried)) return true;
      }
    }
    return false;
  }

  /** A view that waits for ever and one that chose to show nothing leave the same DOM. Only React can tell. */
  function isSuspended(wrapper: Element): boolean {
    const key = Object.keys(wrapper).find((name) => name.startsWith('__reactFiber$'));
    let root = key === undefined ? undefined : (Reflect.get(wrapper, key) as Fiber);
    while (root?.return) root = root.return;
    const waiting = [(root?.stateNode as { current?: Fiber } | undefined)?.current];
    for (const fiber of waiting) {
      if (fiber?.stateNode !== wrapper)
        waiting.push(...[fiber?.child, fiber?.sibling].flatMap((next) => next ?? []));
      else {
        const suspenseTag = 13;
        let inner = fiber.child;
        while (inner && inner.tag !== suspenseTag) inner = inner.child;
        return Boolean(inner?.memoizedState);
      }
    }
    return false;
  }

  async function inspectView(name: string, { region, id }: ViewDeclaration) {
    const label = `Its view '${id}' in '${region}'`;
    if (!(await reveal(region))) {
      throw new Error(
        `${label} did not appear, as the page has no such region. It has: ${regionNames().join(', ') || 'none'}. If the region shows only after a sign-in, give a script with --setup.`,
      );
    }
    // A region inside a scoped view is out of the probe's reach, so there only the DOM can tell.
    const isReachable = regions.has(region);
    const findWrapper = () => {
      const views = regions.has(region) ? regions.get(region).views() : [];
      const keys = views.filter((view) => view.id === id && view.module === name).map(({ key }) => key);
      return all(`[data-mullion-region="${CSS.escape(region)}"] [data-mullion-view]`).find(
        ({ dataset }) =>
          dataset.mullionModule === name && (!isReachable || keys.includes(dataset.mullionView ?? '')),
      );
    };
    let refusal: unknown;
    // A module may add its view a moment after it activates.
    for (let tries = 0; isReachable && tries < 10 && !findWrapper() && !hasFailed(name); tries++) {
      refusal = (await navigate(region, id)).error;
      await until(findWrapper, 200);
    }
    const isRendered = () => {
      const wrapper = findWrapper();
      return wrapper && !wrapper.querySelector(':scope > .mullion-loading') && !isSuspended(wrapper);
    };
    await until(() => hasFailed(name) || !findWrapper() || isRendered(), 8000);
    await settle();
    if (hasFailed(name)) return;

    const wrapper = findWrapper();
    const failure = wrapper?.querySelector(':scope > .mullion-failure');
    if (!wrapper)
      throw new Error(`${label} is declared, but did not appear. ${refusal ? describe(refusal) : ''}`.trim());
    if (failure) throw new Error(`${label} failed: ${failure.querySelector('p')?.textContent}`);
    if (!isRendered()) throw new Error(`${label} never finished loading.`);
    if (!wrapper.hasChildNodes()) warnings.push([name, `${label} rendered, but is empty.`]);
  }

  /** The id of a foreign build's view is a default, and a Mullion module among them has ids of its own. */
  async function findOwnView(name: string, view: ViewDeclaration): Promise<ViewDeclaration> {
    const isThere = (await reveal(view.region)) && regions.has(view.region);
    const ids = (isThere ? regions.get(view.region).views() : []).flatMap(({ id, module }) =>
      module === name ? id : [],
    );
    if (!ids[0] || ids.includes(view.id)) return view;
    warnings.push([
      name,
      `Its view has the id '${ids[0]}'. Give that as --view, so that a link leads to it before it is loaded.`,
    ]);
    return { ...view, id: ids[0] };
  }

  const loads = subjects.map(({ name }) => modules.load(name).then(() => undefined, describe));
  for (const [index, { name, views = [], provides = [], isForeign }] of subjects.entries()) {
    try {
      const failure = await loads[index];
      if (failure !== undefined) throw new Error(failure);
      for (const view of views) await inspectView(name, isForeign ? await findOwnView(name, view) : view);
      for (const id of provides) {
        const isProvided = () =>
          diagnostics.services().some((each) => each.id === id && each.module === name);
        if (!(await until(isProvided, 2000)))
          throw new Error(`It declares '${id}' in 'provides', but did not provide it.`);
      }
    } catch (error) {
      failures.set(name, describe(error));
    }
  }

  // React holds back what a lazy component renders, or throws, for up to 300 ms.
  await settle();
  await pause(350);
  const logged = [
    ...reports,
    ...modules.list().flatMap(({ name, error }) => (error ? { module: name, message: error.message } : [])),
  ];
  for (const { module = 'shell', message } of logged)
    if (!failures.has(module)) failures.set(module, message);
  return { failures: [...failures], warnings };
}
