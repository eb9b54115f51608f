import { bootstrap, mirrorInUrl } from '@mullion/host';
import { mainRegion, Shell } from './shell.tsx';

bootstrap({ shell: Shell, regionBehaviours: [mirrorInUrl({ tab: mainRegion })] });
