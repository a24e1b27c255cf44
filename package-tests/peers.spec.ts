import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '../e2e/support/test';
import { Folder, pack } from './fresh-app';
import { test } from './home';

const PNPM = '10.34.9';
const OPTIONAL_PEERS = [
  '@angular/cdk',
  '@angular/forms',
  '@angular/router',
  '@ngrx/effects',
  '@ngrx/store',
];
/** npm gets past the conflict in some apps that have no `@angular/animations`. */
const FRAMEWORK = ['animations', 'common', 'compiler', 'core', 'platform-browser'];
/** Each has later releases, which an app's lock file keeps out. */
const LOCKED_VERSIONS = {
  'the oldest: Angular 19.2': '19.2.0',
  'Angular 20.0': '20.0.0',
  'Angular 21.0': '21.0.0',
};

function dependenciesAt(version: string, peers: string[] = []): Record<string, string> {
  const names = [...FRAMEWORK.map((name) => `@angular/${name}`), ...peers];
  return { rxjs: '7.8.1', ...Object.fromEntries(names.map((name) => [name, version])) };
}

/** Resolves the dependencies without downloading them, and gives the version of each. */
async function resolve(app: Folder, ...added: string[]): Promise<Record<string, string>> {
  await app.run('npm', 'install', '--package-lock-only', '--no-audit', ...added);
  const { packages } = JSON.parse(app.read('package-lock.json'));
  return Object.fromEntries(
    Object.entries<{ version: string }>(packages).map(([path, { version }]) => [path, version]),
  );
}

for (const [name, version] of Object.entries(LOCKED_VERSIONS)) {
  test(`${name}, locked at its first patch, with no optional peer`, async ({ home }) => {
    const app = new Folder(home);
    app.write('package.json', JSON.stringify({ dependencies: dependenciesAt(version) }));
    const locked = await resolve(app);
    app.replace('package.json', /"(?=\d)/g, '"^');

    expect(await resolve(app, await pack(app))).toMatchObject(locked);
  });
}

test("pnpm gives the package the app's optional peers, with no hoisting", async ({ home }) => {
  const tools = new Folder(join(home, 'tools'));
  tools.write('package.json', '{}');
  await tools.run('npm', 'install', `pnpm@${PNPM}`);
  // In a workspace, the app's dependencies are in no folder above the package.
  const workspace = new Folder(join(home, 'workspace'), tools.path);
  workspace.write('package.json', '{}');
  workspace.write('pnpm-workspace.yaml', 'packages: [shop]\nhoist: false\n');
  const app = new Folder(join(workspace.path, 'shop'), tools.path);
  const dependencies = dependenciesAt('19.2.0', OPTIONAL_PEERS);
  app.write('package.json', JSON.stringify({ dependencies }));
  await app.run('pnpm', 'add', await pack(app));

  const installed = new Folder(realpathSync(join(app.path, 'node_modules/ngrx-alerts')));
  for (const peer of OPTIONAL_PEERS) {
    const locate = ['--print', `require.resolve('${peer}/package.json')`];
    expect(await installed.run('node', ...locate)).toBe(await app.run('node', ...locate));
  }
});
