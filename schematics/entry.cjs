// This file is JavaScript because it must run in a package that was never built: `ng add` installs
// with --ignore-scripts, so a git URL arrives without its build.
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { SchematicsException } = require('@angular-devkit/schematics');

const built = join(__dirname, '../dist/schematics/ng-add/index.js');

/** @param {object} options */
exports.ngAdd = (options) => {
  if (existsSync(built)) return require(built).ngAdd(options);
  throw new SchematicsException(
    'ngrx-alerts is not built, because ng add runs no install scripts. From a git URL, run:\n' +
      '  npm uninstall ngrx-alerts\n  npm install <the URL>\n  npx ng add ngrx-alerts',
  );
};
