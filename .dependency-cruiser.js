const tests = '\\.test\\.tsx?$';
const deployable = '^((?:apps|tools)/.+?)/src/';

/** Each folder may import only those before it. */
const layers = ['infrastructure', 'packages', 'apps|tools', 'scripts', 'e2e', 'bench'];

const withReact = ['^infrastructure/core/src/(react|dialogs|hosting|fixtures)'];

export default {
  forbidden: [
    ...layers.slice(0, -1).map((layer, index) => ({
      name: `${layer.replace('|', '-and-')}-import-no-later-layer`,
      severity: 'error',
      // A contract's tests may start a real host.
      from: { path: `^(${layer})/`, pathNot: index === 0 ? tests : [] },
      to: { path: `^(${layers.slice(index + 1).join('|')})/` },
    })),
    {
      name: 'packages-import-no-contracts',
      severity: 'error',
      from: { path: '^packages/' },
      to: { path: '^infrastructure/(?!core/)' },
    },
    {
      name: 'no-module-or-shell-imports-another',
      severity: 'error',
      from: { path: deployable },
      to: { path: '^(apps|tools)/', pathNot: '^$1/' },
    },
    {
      name: 'modules-import-only-infrastructure',
      severity: 'error',
      from: { path: '^(apps|tools)/', pathNot: ['/shell/', '^tools/harness/', '/e2e/', tests] },
      to: { path: '^packages/' },
    },
    {
      name: 'hosting-is-for-the-host',
      severity: 'error',
      from: { path: '^(apps|tools)/' },
      to: { path: '^infrastructure/core/src/hosting\\.ts$' },
    },
    {
      name: 'root-entry-has-no-react',
      severity: 'error',
      from: { path: '^infrastructure/core/src/', pathNot: [tests, ...withReact] },
      to: { path: ['node_modules/react(-dom)?/', ...withReact], dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'the-lifecycle-knows-nothing-of-upgrades',
      severity: 'error',
      from: { path: '^packages/host/src/(modules|loader|catalogs|work)/', pathNot: tests },
      to: { path: '^packages/host/src/upgrades/' },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'no-unresolved-imports',
      severity: 'error',
      from: {},
      // The build of each of Piral's pilets gives this name to its module.
      to: { couldNotResolve: true, pathNot: '^pilet-source$' },
    },
  ],
  options: {
    // Reads the source as it is written, so that an import of types counts too.
    parser: 'tsc',
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(?!.*node_modules).*/(dist|templates|assets|\\.cache)/|^e2e/promises/\\d' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['mullion-source', 'import', 'require', 'default'],
    },
  },
};
