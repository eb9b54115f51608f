import { useId, type KeyboardEvent, type ReactNode } from 'react';
import type { View } from '../regions/view.ts';
import type { RegionAdapterProps } from './placement.ts';

export interface TabsProps extends RegionAdapterProps {
  /** What a tab shows; its view's title by default. */
  renderTab?(view: View): ReactNode;
}

/** An unstyled tab list with its panels, as the WAI-ARIA pattern describes it. */
export function Tabs({ region, views, label, select, render, renderTab }: TabsProps) {
  const prefix = useId();
  const [active] = region.activeViews();
  const idOf = (part: string, view: View) => `${prefix}${part}-${encodeURIComponent(view.key)}`;

  function onKeyDown(event: KeyboardEvent<HTMLElement>, index: number) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const step = event.currentTarget.matches('[dir=rtl] *') ? -1 : 1;
    const moves: Record<string, number> = {
      ArrowRight: index + step,
      ArrowLeft: index - step,
      Home: 0,
      End: -1,
    };
    const move = moves[event.key];
    const view = move === undefined ? undefined : views.at(move % views.length);
    if (!view) return;
    event.preventDefault();
    document.getElementById(idOf('tab', view))?.focus();
    select(view);
  }

  if (views.length === 0) return null;
  return (
    <>
      <div role="tablist" aria-label={label}>
        {views.map((view, index) => (
          <button
            key={view.key}
            id={idOf('tab', view)}
            type="button"
            role="tab"
            aria-selected={view === active}
            aria-controls={idOf('panel', view)}
            tabIndex={view === (active ?? views[0]) ? 0 : -1}
            onClick={() => select(view)}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            {renderTab ? renderTab(view) : view.title}
          </button>
        ))}
      </div>
      {views.map((view) => (
        <div
          key={view.key}
          id={idOf('panel', view)}
          role="tabpanel"
          aria-labelledby={idOf('tab', view)}
          hidden={view !== active}
        >
          {render(view)}
        </div>
      ))}
    </>
  );
}
