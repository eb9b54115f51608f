import webpack from 'webpack';

/**
 * Has Chromium compile all of a script's functions on another thread as it downloads. Otherwise each is compiled on
 * the page's own thread, when it is first called. It pays for a script that is mostly run at once.
 */
export const compileEarlyPlugin = (file: string) =>
  new webpack.BannerPlugin({
    banner: '//# allFunctionsCalledOnLoad',
    raw: true,
    test: (name: string) => name === file,
    // After the minifier, which would drop it, and before the source map.
    stage: webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1,
  });
