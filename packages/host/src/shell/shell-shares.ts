/** `mullion build` replaces this module with one that gives each shared package, at once or lazily. */
export const shellShares: Readonly<Record<string, () => object | Promise<object>>> = {};
