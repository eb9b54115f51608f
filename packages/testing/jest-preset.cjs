const jsc = { target: 'es2022', transform: { react: { runtime: 'automatic' } } };
const large = 'react|react-dom|scheduler|@testing-library|aria-query|pretty-format|@?jest[^/\\\\]*|expect';

module.exports = {
  testEnvironment: require.resolve('jest-environment-jsdom'),
  transform: { '\\.m?[jt]sx?$': [require.resolve('@swc/jest'), { jsc, swcrc: false }] },
  // Jest runs an ES module only once it is transformed, and any package may be one. These are not.
  transformIgnorePatterns: [`[/\\\\]node_modules[/\\\\](${large})[/\\\\]`],
  moduleNameMapper: {
    '\\.(css|svg|png|jpe?g|gif|webp|avif|woff2?)$': require.resolve('./asset.cjs'),
  },
};
