const tests = '\\.test\\.tsx?$';
const deployable = '^(apps/.+?)/src/';

const withReact = ['^infrastructure/core/src/(react|dialogs|hosting|fixtures)'];

export default {
  forbidden: [
    {
      name: 'infrastructure-imports-nothing-above',
      severity: 'error',
      from: { path: '^infrastructure/', pathNot: tests },
      to: { path: '^(packages|apps)/' },
    },
    {
      name: 'packages-import-no-application',
      severity: 'error',
      from: { path: '^packages/' },
      to: { path: '^(apps/|infrastructure/(?!core/))' },
    },
    {
      name: 'no-module-or-shell-imports-another',
      severity: 'error',
      from: { path: deployable },
      to: { path: '^apps/', pathNot: '^$1/' },
    },
    {
      name: 'modules-import-only-infrastructure',
      severity: 'error',
      from: { path: '^apps/', pathNot: ['/shell/', tests] },
      to: { path: '^packages/' },
    },
    {
      name: 'hosting-is-for-the-host',
      severity: 'error',
      from: { path: '^apps/' },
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
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    { name: 'no-unresolved-imports', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    // Reads the source as it is written, so that an import of types counts too.
    parser: 'tsc',
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(?!.*node_modules).*/(dist|templates)/' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['mullion-source', 'import', 'require', 'default'],
    },
  },
};
