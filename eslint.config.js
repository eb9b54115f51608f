import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const noCommas = { selector: 'SequenceExpression', message: 'Write plain statements.' };

const globalName =
  '/^(window|self|globalThis|history|customElements|navigator|console|localStorage|sessionStorage|Error|Object|Promise|JSON|React|ReactDOM)$/';

/** Matches a node whose child at this path belongs to the whole page, even behind one or two casts. */
function ofPage(path) {
  const selectors = [path, `${path}.expression`, `${path}.expression.expression`].flatMap((at) => [
    `[${at}.name=${globalName}]`,
    `[${at}.object.name=/^(window|self|globalThis)$/]`,
    `[${at}.property.name='prototype']`,
    `[${at}.callee.property.name='getPrototypeOf']`,
    `[${at}.name='document']`,
    `[${at}.object.name='document'][${at}.property.name='head']`,
  ]);
  return `:matches(${selectors.join(', ')})`;
}

const writers = '/^(set|assign|defineProperty|defineProperties|deleteProperty|setPrototypeOf)$/';
/** No patch: the browser offers these to be set, and a field with our own name replaces nothing. */
const settable = '/^(title|cookie|adoptedStyleSheets|scrollRestoration|mullion[A-Z].*)$/';
const stackField = '/^(stack|stackTraceLimit|prepareStackTrace|captureStackTrace)$/';

const onlyInPlatform = Object.entries({
  'A patch of a global or a prototype': [
    `AssignmentExpression${ofPage('left.object')}:not([left.property.name=${settable}])`,
    `UnaryExpression[operator='delete']${ofPage('argument.object')}:not([argument.property.name=${settable}])`,
    `CallExpression[callee.object.name=/^(Object|Reflect)$/][callee.property.name=${writers}]${ofPage('arguments.0')}`,
    'ImportDeclaration[source.value=/wrap-method/]',
  ],
  'A read of a stack': [
    `MemberExpression:matches([property.name=${stackField}], [property.value=${stackField}])`,
    `ObjectPattern > Property[key.name=${stackField}]`,
    `CallExpression[callee.object.name='Reflect'][arguments.1.value=${stackField}]`,
  ],
  "A read of React's private fields": [
    'Literal[raw=/__react/]',
    'TemplateElement[value.raw=/__react/]',
    'Identifier[name=/^__react/]',
  ],
}).map(([what, selectors]) => ({
  selector: selectors.join(', '),
  message: `${what} belongs in packages/host/src/platform. See docs/reference/platform.md.`,
}));

export default defineConfig(
  globalIgnores(['**/dist', '**/.cache', 'test-results', 'packages/cli/assets', 'e2e/promises/[0-9]*']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      eqeqeq: 'error',
      'no-restricted-syntax': ['error', noCommas],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      // `void` marks an event without a payload and a command without an argument.
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.test.*', '**/*.spec.*'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: ['packages/host/src/**', 'infrastructure/core/src/**'],
    ignores: ['packages/host/src/platform/**', '**/*.test.*'],
    // These options replace the earlier ones, so the ban on commas is repeated.
    rules: { 'no-restricted-syntax': ['error', noCommas, ...onlyInPlatform] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // Playwright's fixtures take a callback named `use`, which is not React's.
  {
    files: ['e2e/support/**', 'e2e/engines/test.ts'],
    rules: { 'react-hooks/rules-of-hooks': 'off', 'no-empty-pattern': 'off' },
  },
);
