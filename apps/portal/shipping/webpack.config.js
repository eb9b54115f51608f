import { ModuleFederationPlugin } from '@module-federation/enhanced/webpack';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import TerserPlugin from 'terser-webpack-plugin';

export default {
  mode: 'production',
  entry: './src/main.ts',
  // With 'auto' it finds its files in whatever folder its release is in.
  output: { publicPath: 'auto', clean: true },
  module: {
    rules: [
      {
        test: /\.tsx?$/,
        loader: 'swc-loader',
        options: { jsc: { target: 'es2020', transform: { react: { runtime: 'automatic' } } } },
      },
      { test: /\.js$/, resolve: { fullySpecified: false } },
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] },
    ],
  },
  // webpack's default minifier breaks React.
  optimization: { minimizer: [new TerserPlugin({ minify: TerserPlugin.swcMinify })] },
  stats: 'errors-only',
  infrastructureLogging: { level: 'error' },
  plugins: [
    new MiniCssExtractPlugin(),
    new ModuleFederationPlugin({
      name: 'shipping',
      exposes: { './Shipping': './src/shipping.tsx' },
      shared: { react: { singleton: true }, 'react-dom': { singleton: true } },
      dts: false,
      dev: false,
    }),
  ],
};
