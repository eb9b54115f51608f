import { useModuleContext } from '@mullion/infrastructure/react';
import { request, signingOut } from '@mullion/portal';
import { useMutation } from '@tanstack/react-query';
import { announceSession } from './keep-in-step.ts';

export function useSignOut() {
  const { regions } = useModuleContext();
  return useMutation({
    async mutationFn() {
      if (!dispatchEvent(new Event(signingOut, { cancelable: true }))) return 'held';
      // Leaving the view asks its guard about a changed form, while the session can still save it.
      const { success } = await regions.navigate('MainRegion', 'home');
      if (!success) return;
      await request('session', 'DELETE');
      announceSession();
      // A page load, so that nothing of this user stays in memory for the next.
      location.reload();
    },
  });
}
