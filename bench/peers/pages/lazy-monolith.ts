import * as applicationLogo from '../../../apps/calculator/application-logo/src/module.tsx';
import * as companyLogo from '../../../apps/calculator/company-logo/src/module.tsx';
import * as math from '../../../apps/calculator/math/src/module.tsx';
import { addLateTabs } from './add-late-tabs.ts';
import { createCalculatorHost } from './create-calculator-host.tsx';

const late: Record<string, () => Promise<object>> = {
  history: () => import('../../../apps/calculator/history/src/module.tsx'),
  keypad: () => import('../../../apps/calculator/keypad/src/module.tsx'),
  scientific: () => import('../../../apps/calculator/scientific/src/module.tsx'),
  add: () => import('../../../apps/calculator/operations/add/src/module.ts'),
  subtract: () => import('../../../apps/calculator/operations/subtract/src/module.ts'),
  multiply: () => import('../../../apps/calculator/operations/multiply/src/module.ts'),
  divide: () => import('../../../apps/calculator/operations/divide/src/module.ts'),
};

const host = createCalculatorHost();
for (const [name, exports] of Object.entries({ companyLogo, applicationLogo, math })) host.run(name, exports);
addLateTabs(host, async (name) => late[name]?.() ?? {});
host.show();
