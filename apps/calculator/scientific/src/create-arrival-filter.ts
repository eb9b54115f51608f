import type { NavigationParameters } from '@mullion/infrastructure';
import type { StoreApi } from 'zustand';

export interface LastArrival {
  readonly expression: string | null;
}

/**
 * Gives the expression of a navigation, unless it has been given before. A click on the tab repeats the view's
 * last parameters, and so does an upgrade. Neither may replace what the user has typed since.
 */
export function createArrivalFilter(last: StoreApi<LastArrival>) {
  let seen: NavigationParameters | undefined;

  return (parameters: NavigationParameters): string | undefined => {
    const value = (parameters.get('handOver') as { readonly expression?: unknown } | undefined)?.expression;
    const expression = typeof value === 'string' && value.trim() ? value : null;
    // A new release has not seen the object, so it goes by the text.
    const isRepeated = seen ? seen === parameters : expression === last.getState().expression;
    seen = parameters;
    last.setState({ expression });
    return isRepeated || expression === null ? undefined : expression;
  };
}
