const ENTRY_POINTS = 'dialog|forms|inbox|progress|testing|toastr|undo';

module.exports = {
  forbidden: [
    { name: 'files-import-each-other', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'folders-import-each-other',
      severity: 'error',
      scope: 'folder',
      from: {},
      to: { circular: true },
    },
    {
      name: 'entry-point-imports-by-package-name',
      severity: 'error',
      from: { path: `^src/app/(${ENTRY_POINTS})/` },
      to: { path: '^src/app/', pathNot: '^src/app/$1/' },
    },
  ],
  options: {
    // Types count too, and imports by package name stay unresolved.
    tsPreCompilationDeps: true,
    includeOnly: '^src/app/',
    exclude: '\\.spec\\.ts$',
  },
};
