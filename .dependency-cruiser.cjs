const ENTRY_POINTS = 'dialog|forms|inbox|progress|testing|test-providers|toastr|undo';
const RUNTIME = '^src/app/(runtime\\.ts|(alerts|errors|failures|routing)/)';
/** The runtime imports the shell that loads it. */
const CYCLE = { circular: true, viaOnly: { pathNot: '^src/app/runtime\\.ts$' } };

module.exports = {
  forbidden: [
    { name: 'files-import-each-other', severity: 'error', from: {}, to: CYCLE },
    {
      name: 'first-load-imports-the-runtime',
      severity: 'error',
      from: { path: '^src/app/((index|private-api)\\.ts|(state|texts|shell)/)' },
      to: { path: RUNTIME, dependencyTypesNot: ['dynamic-import', 'type-import'] },
    },
    {
      // An entry point bundles its own copy of such a file, so that must hold no state.
      name: 'entry-point-copies-what-has-state',
      severity: 'error',
      from: { path: `^src/app/(${ENTRY_POINTS}|errors)\\.entry\\.ts$` },
      to: {
        path: '^src/app/(shell/|state/alerts\\.|texts/(alert-texts|translation))',
        reachable: true,
      },
    },
    {
      name: 'entry-points-import-each-other',
      severity: 'error',
      from: { path: `^src/app/(${ENTRY_POINTS})/` },
      to: { path: `^src/app/(${ENTRY_POINTS})/`, pathNot: '^src/app/$1/' },
    },
  ],
  options: {
    // Types count too, and imports by package name stay unresolved.
    tsPreCompilationDeps: true,
    includeOnly: '^src/app/',
    exclude: '\\.spec\\.ts$',
  },
};
