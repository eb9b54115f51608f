import { signingOut } from '@mullion/portal/plain';
import { onScopeDispose, type Ref } from 'vue';

/** Asks before work ends with the page: at a sign-out, a reload or the closing of the tab. */
export function useLeaveGuard(hasWork: Readonly<Ref<boolean>>, question: () => string, discard: () => void) {
  const listening = new AbortController();
  const { signal } = listening;
  onScopeDispose(() => listening.abort());

  function ask(event: Event) {
    if (!hasWork.value || event.defaultPrevented) return;
    // Discarded now, so that the browser does not ask again as the page goes.
    if (confirm(question())) discard();
    else event.preventDefault();
  }
  addEventListener(signingOut, ask, { signal });
  addEventListener('beforeunload', (event) => hasWork.value && event.preventDefault(), { signal });
}
