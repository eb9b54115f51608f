/** For a container's name: left on the window, it would keep each release in memory for good. */
export const deleteGlobal = (name: string) => Reflect.deleteProperty(self, name);
