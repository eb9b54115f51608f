// @ts-expect-error The build points this name at a module of the calculator.
import * as source from 'pilet-source';

/** @param {{ provide(exports: object): void }} api */
export const setup = (api) => api.provide(source);
