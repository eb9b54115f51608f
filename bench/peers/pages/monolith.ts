import * as applicationLogo from '../../../apps/calculator/application-logo/src/module.tsx';
import * as companyLogo from '../../../apps/calculator/company-logo/src/module.tsx';
import * as history from '../../../apps/calculator/history/src/module.tsx';
import * as keypad from '../../../apps/calculator/keypad/src/module.tsx';
import * as math from '../../../apps/calculator/math/src/module.tsx';
import * as add from '../../../apps/calculator/operations/add/src/module.ts';
import * as divide from '../../../apps/calculator/operations/divide/src/module.ts';
import * as multiply from '../../../apps/calculator/operations/multiply/src/module.ts';
import * as subtract from '../../../apps/calculator/operations/subtract/src/module.ts';
import { createCalculatorHost } from './create-calculator-host.tsx';

const host = createCalculatorHost();
const modules = { companyLogo, applicationLogo, math, add, subtract, multiply, divide, keypad, history };
for (const [name, exports] of Object.entries(modules)) host.run(name, exports);
host.show();
host.finishStartup();
