/** Files whose import gives their address. */
export const assetFile =
  /\.(svg|a?png|jpe?g|gif|webp|avif|ico|bmp|cur|woff2?|ttf|otf|eot|mp3|mp4|m4a|mov|ogg|opus|flac|aac|wav|webm|vtt|pdf|txt|webmanifest)$/i;
export const scriptFile = /\.([cm]?[jt]s|[jt]sx)$/;
export const styleFile = /\.(p?css|postcss|s[ac]ss|less|styl|stylus)$/;
export const isCssModule = (file: string): boolean => /\.module\.\w+$/.test(file);

/** Matches an import's query, such as `?raw`, that has one of these words. */
export const queryWith = (...words: string[]): RegExp => new RegExp(`[?&](${words.join('|')})(&|$)`);
