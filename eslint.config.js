import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

const ENTRY_POINTS = ['dialog', 'progress', 'inbox', 'toastr', 'testing'];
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

function laterLayers(...folders) {
  return {
    regex: `^ngrx-alerts|^(\\.\\./)+(${[...folders, ...ENTRY_POINTS, 'demo', 'index'].join('|')})(/|$)`,
    message: 'Imports run one way: state ← alerts ← http, routing ← other entry points ← demo.',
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

  forbidImports(['src/app/state/**/*.ts'], laterLayers('alerts', 'http', 'routing'), {
    regex: '^@angular/',
    allowTypeImports: true,
    message: 'State is pure: no DOM and no injection.',
  }),
  forbidImports(['src/app/alerts/**/*.ts'], laterLayers('http', 'routing')),
  forbidImports(['src/app/http/**/*.ts'], laterLayers('routing')),
  forbidImports(['src/app/routing/**/*.ts'], laterLayers('http')),
  forbidImports([`src/app/{${ENTRY_POINTS.join(',')}}/**/*.ts`], {
    regex: `^(\\.\\./)+(state|alerts|http|routing|index|demo|${ENTRY_POINTS.join('|')})(/|$)`,
    message: 'An entry point imports another by its package name.',
  }),
  forbidImports(['src/demo/**/*.ts'], {
    regex: '^(\\.\\./)+app/|^src/',
    message: 'The demo imports the library by its package name only.',
  }),
);
