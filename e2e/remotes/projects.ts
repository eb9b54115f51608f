import type { RemoteProject } from './build-remote.ts';

/** One green pixel. */
const picture = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M/wHwAEBgIApD5fRAAAAABJRU5ErkJggg==',
  'base64',
);

export const singletons = { react: { singleton: true }, 'react-dom': { singleton: true } };

/** What lets a team run its remote alone. */
export const standAlone = {
  'index.html': '<div id="root"></div><script type="module" src="/src/index.js"></script>',
  'src/index.js': `import('./bootstrap.js');`,
  'src/bootstrap.js': `import ReactDOM from 'react-dom'; import Widget from './widget.js'; self.alone = [ReactDOM, Widget];`,
};

interface WidgetOptions extends Partial<RemoteProject> {
  readonly name?: string;
  readonly label?: string;
  readonly colour?: string;
}

/** A React component with hooks, a stylesheet, pictures, a lazy part and two ways to fail. */
export function widget({
  name = 'widgets',
  label = name,
  colour = 'rgb(1, 2, 3)',
  federation,
  files,
  ...rest
}: WidgetOptions): RemoteProject {
  return {
    tool: 'enhanced',
    entry: './src/index.js',
    publicPath: 'auto',
    ...rest,
    federation: { name, exposes: { './Widget': './src/widget.js' }, shared: singletons, ...federation },
    files: {
      ...standAlone,
      'src/dot.png': picture,
      'src/widget.css': `.${name} { color: ${colour}; background: url(./dot.png) no-repeat; }`,
      'src/more.css': `.${name}-more { font-weight: 700; }`,
      'src/more.js': `
        import React from 'react';
        import './more.css';
        export default () => React.createElement('p', { className: '${name}-more' }, 'More of ${label}');`,
      'src/widget.js': `
        import React from 'react';
        import dot from './dot.png';
        import './widget.css';
        const h = React.createElement;
        const More = React.lazy(() => import('./more.js'));
        export default function Widget({ basePath }) {
          const [count, setCount] = React.useState(0);
          const [shows, show] = React.useState('');
          React.useEffect(() => {
            (self.mounted ??= []).push('${label}');
            return () => void self.mounted.splice(self.mounted.indexOf('${label}'), 1);
          }, []);
          if (shows === 'crash') throw new Error('${label} fell over');
          return h('div', { className: '${name}' },
            h('p', null, '${label} on React ' + React.version + ' at ' + basePath),
            h('img', { src: dot, alt: 'Dot' }),
            h('input', { 'aria-label': 'Note' }),
            h('button', { onClick: () => setCount(count + 1) }, 'Count ' + count),
            h('button', { onClick: () => show('more') }, 'More'),
            h('button', { onClick: () => show('crash') }, 'Crash'),
            shows === 'more' && h(React.Suspense, { fallback: null }, h(More)));
        }`,
      ...files,
    },
  };
}

/** A package that counts, and says which version of it runs. */
export const tally = (version: string, name = 'tally') => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version, main: 'index.js' }),
  [`node_modules/${name}/index.js`]: `
    let count = 0;
    export const next = () => '${name} ${version} counts ' + ++count;`,
});

/** A remote whose button shows what a shared package counts. */
export function counter(
  name: string,
  version: string,
  { share = {}, federation, files, ...rest }: WidgetOptions & { share?: object } = {},
) {
  return widget({
    name,
    ...rest,
    federation: {
      shared: { ...singletons, tally: { singleton: true, requiredVersion: '^1.0.0', ...share } },
      ...federation,
    },
    files: {
      ...tally(version),
      'src/widget.js': `
        import React from 'react';
        import { next } from 'tally';
        export default function Counter() {
          const [text, setText] = React.useState('Next');
          return React.createElement('button', { onClick: () => setText(next()) }, text);
        }`,
      ...files,
    },
  });
}

/** A remote that exposes one file, and shares nothing unless it says so. */
export const exposing = (source: string, { federation, files, ...rest }: WidgetOptions = {}) =>
  widget({
    ...rest,
    federation: { shared: {}, ...federation },
    files: { 'src/index.js': '', 'src/widget.js': source, ...files },
  });
