export * from './commands.ts';
export * from './control.ts';
export * from './control-types.ts';
export * from './layout.ts';
export * from './projects.ts';
