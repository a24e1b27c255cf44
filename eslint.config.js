import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** The folders of the main entry point. Each may import only those before it. */
const LAYERS = ['state', 'texts', 'shell', 'errors', 'alerts', 'failures', 'routing'];
const ENTRY_POINTS = [
  'dialog',
  'forms',
  'progress',
  'inbox',
  'undo',
  'toastr',
  'testing',
  'test-providers',
];
const TESTS = [
  '**/*.spec.ts',
  '**/*.test.ts',
  'e2e/**',
  'package-tests/**',
  'src/spec-support/**',
  '**/test/**',
];

/** Forbids imports that match `regex` in `files`. Specs go through the public API instead. */
function forbidImports(files, ...patterns) {
  return {
    files,
    ignores: ['**/*.spec.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

/** It does not see `import()`, which is how the shell reaches the runtime. */
function laterLayers(layer) {
  const later = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...ENTRY_POINTS];
  return {
    regex: `^ngrx-alerts|^(\\.\\./)+(${[...later, 'runtime', 'demo', 'index'].join('|')})(/|$)`,
    message: `Imports run one way: ${LAYERS.join(' ← ')} ← other entry points ← demo.`,
  };
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.angular', '**/.cache', 'out-tsc', 'test-results']),
  {
    files: ['**/*.{js,mjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    extends: [js.configs.recommended, typescript.configs.recommended, typescript.configs.stylistic],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-duplicate-imports': 'error',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: TESTS,
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: { '@angular-eslint/prefer-on-push-component-change-detection': 'error' },
  },
  {
    files: ['src/**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
  { files: TESTS, rules: { '@typescript-eslint/explicit-function-return-type': 'off' } },

  LAYERS.map((layer) => forbidImports([`src/app/${layer}/**/*.ts`], laterLayers(layer))),
  ['state', 'errors'].map((layer) =>
    forbidImports([`src/app/${layer}/**/*.ts`], laterLayers(layer), {
      regex: '^@angular/',
      allowTypeImports: true,
      message: 'This folder is pure: no DOM and no injection.',
    }),
  ),
  ['alerts', 'failures', 'routing'].map((layer) =>
    forbidImports([`src/app/${layer}/**/*.ts`], laterLayers(layer), {
      regex: '^@angular/(router|common)',
      allowTypeImports: true,
      message: 'Every app has the runtime, so this would be in every first load.',
    }),
  ),
  forbidImports(['src/demo/**/*.ts'], {
    regex: '^(\\.\\./)+app/|^src/',
    message: 'The demo imports the library by its package name only.',
  }),
);
