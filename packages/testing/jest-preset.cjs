const jsc = { target: 'es2022', transform: { react: { runtime: 'automatic' } } };

module.exports = {
  testEnvironment: require.resolve('jest-environment-jsdom'),
  transform: { '\\.[jt]sx?$': [require.resolve('@swc/jest'), { jsc }] },
  // Mullion's packages are ES modules, which Jest runs only once they are transformed.
  transformIgnorePatterns: ['^(?!.*[\\\\/]@mullion[\\\\/]).*[\\\\/]node_modules[\\\\/]'],
  moduleNameMapper: {
    '\\.(css|svg|png|jpe?g|gif|webp|avif|woff2?)$': require.resolve('./asset.cjs'),
  },
};
