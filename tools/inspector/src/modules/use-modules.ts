import type { ModuleInfo } from '@mullion/infrastructure';
import { useModuleContext } from '@mullion/infrastructure/react';
import { useEffect, useState } from 'react';

export function useModules(): ModuleInfo[] {
  const { modules } = useModuleContext();
  const [list, setList] = useState(() => modules.list());
  useEffect(() => {
    const update = () => setList(modules.list());
    const unsubscribe = modules.subscribe(update);
    // A new manifest can add or drop an unloaded module without any change of state.
    const timer = setInterval(update, 1000);
    update();
    return () => {
      unsubscribe();
      clearInterval(timer);
    };
  }, [modules]);
  return list;
}
