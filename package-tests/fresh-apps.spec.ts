import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect } from '../e2e/support/test';
import { freePort, untilServed } from '../scripts/ports';
import { ROOT, startNode } from '../scripts/processes';
import {
  addTrialPage,
  addTrialSpecs,
  checkTypes,
  Folder,
  newApp,
  newNxWorkspace,
  pack,
  publishToGit,
} from './fresh-app';
import { test } from './home';
import { answerTrial, useTrial } from './use-trial';

const CLI_19 = '19.2.27';
/** The first minor version of each major in between. */
const MIDDLE_CLIS = ['20.0.6', '21.0.6'];
const CLI_21 = '21.2.32';
/** The first minor version, and the latest. */
const CLIS_22 = ['22.0.9', '22.3.0'];
const NX = '22.7.9';
/** Angular 22 needs a newer Node.js than this project does. */
const NODE_FOR_22 = '24';

/** Runs `ng add` twice, and gives what the first run said. */
async function install(app: Folder, source: string) {
  const said = await app.run('npx', 'ng', 'add', source, '--skip-confirmation');
  expect(said).toContain('Every failed HTTP request now raises an alert');
  const versions = ['@angular/core', '@ngrx/store', '@ngrx/effects'].map((name) =>
    app.versionOf(name),
  );
  console.log(`Angular ${versions[0]}, NgRx ${versions[1]}`);
  expect(new Set(versions.map((version) => version.split('.')[0])).size).toBe(1);

  const files = readdirSync(join(app.path, 'node_modules/ngrx-alerts'), {
    recursive: true,
    encoding: 'utf8',
  });
  const expected =
    /^(LICENSE|README\.md|package\.json|dist\/lib\/(fesm2022\/[\w/.-]+\.mjs(\.map)?|types\/[\w-]+\.d\.ts|locales\/[\w-]+\.(mjs|d\.ts))|(dist\/)?schematics\/[\w/-]+\.(c?js|json))$/;
  expect(files.filter((file) => file.includes('.') && !expected.test(file))).toEqual([]);
  expect(await app.run('npx', 'ng', 'add', 'ngrx-alerts', '--skip-confirmation')).not.toMatch(
    /UPDATE|CREATE/,
  );
  return said;
}

/** Builds for production, and runs all the app's specs. */
async function buildAndTest(app: Folder) {
  await app.run('npx', 'ng', 'build');
  const usesKarma = app.read('package.json').includes('"karma"');
  await app.run(
    'npx',
    'ng',
    'test',
    '--no-watch',
    ...(usesKarma ? ['--browsers=ChromeHeadless'] : []),
  );
}

async function buildAndTestTrial(app: Folder) {
  addTrialPage(app);
  await addTrialSpecs(app);
  await buildAndTest(app);
}

async function openBuild(page: Page, app: Folder, folder = 'dist/shop', path = '/') {
  const origin = 'http://127.0.0.1:4200';
  await page.route(`${origin}/**`, (route) => {
    const { pathname } = new URL(route.request().url());
    const file = pathname.includes('.') ? pathname : 'index.html';
    const built = join(app.path, folder, 'browser', file);
    const isThere = existsSync(built) && !pathname.startsWith('/api/');
    return route.fulfill(isThere ? { path: built } : { status: 404 });
  });
  await answerTrial(page);
  await page.goto(origin + path);
}

test('the oldest: Angular 19.2 with NgModules, leaving ngx-toastr', async ({ page, home }) => {
  const app = await newApp(home, CLI_19, ['--no-standalone']);
  const animations = `@angular/animations@${app.versionOf('@angular/core')}`;
  await app.run('npm', 'install', 'ngx-toastr@19', animations);
  cpSync(join(ROOT, 'package-tests/toastr-app'), join(app.path, 'src'), { recursive: true });
  const rootSpec = app.read('src/app/app.component.spec.ts');

  const said = await install(app, await pack(app));
  expect(readdirSync(join(app.path, 'node_modules'))).not.toContain('ngx-toastr');
  expect(app.read('src/app/app.component.spec.ts')).toBe(rootSpec);
  expect(said).toContain('Left out the banner');
  await buildAndTest(app);
  await openBuild(page, app, 'dist/shop', '/invoice');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.locator('.toast-message')).toHaveCSS('color', 'rgb(255, 255, 255)');
  await expect
    .poll(() => page.locator('.toast-error').boundingBox())
    .toMatchObject({ y: 70, width: 420 });

  await buildAndTestTrial(app);
  await checkTypes(app, 'node');
  await openBuild(page, app);
  await useTrial(page);
});

for (const cli of MIDDLE_CLIS) {
  test(`Angular ${cli.replace(/\.\d+$/, '')} with no NgRx yet`, async ({ page, home }) => {
    const app = await newApp(home, cli);
    // Left over from a template: it is never compiled, and the app has no ngx-toastr.
    app.write('unused.ts', "export { ToastrService } from 'ngx-toastr';");
    await install(app, await pack(app));
    await buildAndTestTrial(app);
    await checkTypes(app, 'bundler');
    await openBuild(page, app);
    await expect(page.locator('app-alerts[data-key=global]')).toContainText('Row deleted');
    await useTrial(page);
  });
}

test('an app that probes its files at start, and tests with Jest and no CDK', async ({
  page,
  home,
}) => {
  const app = await newApp(home, MIDDLE_CLIS[0]);
  await install(app, await pack(app));
  cpSync(join(ROOT, 'package-tests/existing-app'), app.path, { recursive: true });
  app.replace('src/app/app.config.ts', /^/, "import { PROBES } from './probes';\n");
  app.replace('src/app/app.config.ts', 'providers: [', 'providers: [PROBES, ');
  await app.run('npx', 'ng', 'build');
  await openBuild(page, app);
  // Its request is the last, so any alert of the others would be there by now.
  await expect(page.locator('app-alert')).toHaveText([/Books not loaded/]);
  await expect(page.getByRole('button', { name: 'Next alert' })).toHaveCount(0);

  // Its jsdom logs an error for CSS that it cannot parse, which the later one does not.
  const jest = ['jest@29', 'jest-environment-jsdom@29', 'jest-preset-angular@14', '@types/jest@29'];
  const dynamic = `@angular/platform-browser-dynamic@${app.versionOf('@angular/core')}`;
  await app.run('npm', 'install', '--save-dev', ...jest, dynamic);
  await app.run('npx', 'jest');

  // This one leaves `import()` as it is.
  await app.run('npm', 'install', '--save-dev', '--force', 'jest-preset-angular@14.4.2');
  await app.run('npx', 'jest', '--no-cache');
});

for (const source of ['the tarball', 'a git URL']) {
  test(`the README's example, from ${source}`, async ({ page, home }) => {
    const app = await newApp(home, CLI_21);
    if (source === 'a git URL') await app.run('npm', 'install', await publishToGit(home));
    await install(app, source === 'a git URL' ? 'ngrx-alerts' : await pack(app));
    app.write('src/app/app.ts', /```ts\n([^]*?)```/.exec(new Folder(ROOT).read('README.md'))![1]);
    await app.run('npx', 'ng', 'build');
    await openBuild(page, app);
    let isDown = true;
    await page.route('**/api/books', (route) =>
      isDown ? route.abort() : route.fulfill({ json: [] }),
    );

    const outlet = page.locator('app-alerts[data-key=books]');
    for (const name of ['Save', 'Warn', 'Load']) await page.getByRole('button', { name }).click();
    await expect(page.locator('app-alerts-layer app-alert')).toHaveText('Saved');
    await expect(outlet.locator('app-alert')).toHaveText([/could not be reached/, 'Only 2 left']);
    isDown = false;
    await outlet.getByRole('button', { name: 'Retry' }).click();
    await expect(outlet.locator('app-alert')).toHaveText(['Only 2 left']);
  });
}

test('an Nx workspace', async ({ page, home }) => {
  const workspace = await newNxWorkspace(home, NX);
  await workspace.run('npm', 'install', await pack(workspace));
  await workspace.run('npx', 'nx', 'generate', 'ngrx-alerts:ng-add', '--project=shop');
  addTrialPage(workspace, 'apps/shop/src/app');
  await workspace.run('npx', 'nx', 'build', 'shop');
  await openBuild(page, workspace, 'dist/apps/shop');
  await useTrial(page);
});

test('Angular 21.2 with NgModules and zone.js, from a git URL', async ({ page, home }) => {
  const app = await newApp(home, CLI_21, ['--no-standalone', '--no-zoneless']);
  await app.run('npm', 'install', await publishToGit(home));
  await install(app, 'ngrx-alerts');
  await buildAndTestTrial(app);
  await openBuild(page, app);
  expect(await page.evaluate(() => 'Zone' in window)).toBe(true);
  await useTrial(page);
});

for (const cli of CLIS_22) {
  test(`Angular ${cli.replace(/\.\d+$/, '')} with server rendering`, async ({ page, home }) => {
    const app = await newApp(home, cli, ['--ssr'], NODE_FOR_22);
    await install(app, await pack(app));
    app.replace('src/app/app.routes.server.ts', 'RenderMode.Prerender', 'RenderMode.Server');
    app.replace('angular.json', '"allowedHosts": []', '"allowedHosts": ["127.0.0.1"]');
    app.replace('src/server.ts', 'app.listen(port,', "app.listen(Number(port), '127.0.0.1',");
    await buildAndTestTrial(app);

    const PORT = String(await freePort());
    const origin = `http://127.0.0.1:${PORT}`;
    const server = startNode(['dist/shop/server/server.mjs'], {
      cwd: app.path,
      env: { PORT },
      node: await app.run('node', '--print', 'process.execPath'),
    });
    await untilServed(origin, server);
    await answerTrial(page);
    expect(await (await page.goto(origin))!.text()).toMatch(/<app-alert .*>Row deleted</s);
    await useTrial(page);
    server.kill();
  });
}
