/** For the entry of each foreign build, the modules that run a package of its. It is the page's, as those builds are. */
export const packageUsers = new Map<string, Set<string>>();
