// The first lines of a shell's page.
import { preloadModules } from './preload-modules.ts';

preloadModules(document.baseURI);
