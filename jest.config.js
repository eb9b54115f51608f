export default {
  roots: ['infrastructure', 'packages', 'tools', 'apps', 'bench'],
  testMatch: ['**/*.test.ts?(x)'],
  modulePathIgnorePatterns: ['/templates/'],
  testEnvironment: 'jsdom',
  testEnvironmentOptions: { customExportConditions: ['mullion-source', 'node'] },
  setupFiles: ['./scripts/jest/seed-properties.js'],
  moduleNameMapper: { '\\.(css|svg|png)$': '<rootDir>/packages/testing/asset.cjs' },
  transform: {
    '\\.[jt]sx?$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
};
