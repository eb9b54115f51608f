import { federation } from '@module-federation/vite';
import vue from '@vitejs/plugin-vue';

export default {
  // With './' it finds its files in whatever folder its release is in.
  base: './',
  logLevel: 'error',
  build: { rollupOptions: { input: {} } },
  plugins: [
    vue(),
    federation({
      name: 'products',
      filename: 'remoteEntry.js',
      manifest: true,
      exposes: { './Products': './src/price-list.vue' },
      shared: ['vue'],
      dts: false,
    }),
  ],
};
