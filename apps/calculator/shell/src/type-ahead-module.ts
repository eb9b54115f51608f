import { mathRegion, typeAheadService, type Typed } from '@mullion/calculator';
import { defineModule } from '@mullion/infrastructure';

/** Keeps what is typed on a tab whose module is still on its way, for that module to take. */
export const typeAheadModule = defineModule({
  register({ services, regions, modules, signal }) {
    const kept = new Map<string, Typed[]>();

    function keep({ target }: Event, typed: Typed) {
      if (!regions.has(mathRegion) || !(target as Element).matches('body, [role=tab]')) return;
      const name = regions.get(mathRegion).activeViews()[0]?.module;
      if (name && modules.get(name)?.state !== 'ready') kept.set(name, [...(kept.get(name) ?? []), typed]);
    }

    addEventListener(
      'keydown',
      (event) => {
        // AltGr may come as Ctrl and Alt.
        const isShortcut = event.defaultPrevented || event.metaKey || (event.ctrlKey && !event.altKey);
        if (!isShortcut) keep(event, { key: event.key });
      },
      { signal },
    );
    document.addEventListener(
      'paste',
      (event) => keep(event, { pasted: event.clipboardData?.getData('text') ?? '' }),
      { signal },
    );

    services.provide(typeAheadService, () => ({
      take(name) {
        const typed = kept.get(name) ?? [];
        kept.delete(name);
        return typed;
      },
    }));
  },
});
