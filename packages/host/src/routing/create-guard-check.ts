import { createParameters, type ModuleContext, type NavigationRequest } from '@mullion/infrastructure';
import type { HostedRegion, HostedView } from '@mullion/infrastructure/hosting';

/** Asks guards where no navigation does. The answer is a promise only if a guard's is, and one that throws refuses. */
export function createGuardCheck(region: HostedRegion, context: ModuleContext) {
  const { navigation } = region;

  function ask(hooks: HostedView['hooks'], target = ''): boolean | Promise<boolean> {
    const request: NavigationRequest = {
      region: region.name,
      target,
      parameters: createParameters(),
      navigation,
    };
    const [first, ...rest] = hooks;
    const next = (isAgreed: boolean) => Boolean(isAgreed) && ask(rest, target);
    try {
      const answer = !first || (first.canLeave?.(request) ?? true);
      return !first || (typeof answer === 'object' ? answer.then(next, refuse) : next(answer));
    } catch (error) {
      return refuse(error);
    }
  }

  function refuse(cause: unknown) {
    context.log({
      level: 'error',
      phase: 'navigate',
      message: `A link could not be followed: ${String(cause)}`,
      cause,
    });
    return false;
  }

  return { ask, refuse };
}
