const tests = '\\.test\\.tsx?$';
const deployable = '^(apps/.+?)/src/';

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
      from: { path: '^infrastructure/core/src/index\\.ts$' },
      to: { path: 'node_modules/react(-dom)?/', reachable: true },
    },
    {
      name: 'only-the-bootstrapper-knows-awilix',
      severity: 'error',
      from: { pathNot: '^packages/host/src/bootstrap/bootstrap\\.tsx?$' },
      to: { path: 'node_modules/awilix/' },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-unresolved-imports', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(?!.*node_modules).*/(dist|templates)/' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['mullion-source', 'import', 'require', 'default'],
    },
  },
};
