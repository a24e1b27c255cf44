import { SchematicTestRunner, type UnitTestTree } from '@angular-devkit/schematics/testing';
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { generate, HTTP_ERRORS, includes, newApp, ngAdd, replace } from './workspace';

const CONFIG = '/src/app/app.config.ts';
const MODULE = '/src/app/app-module.ts';
const ROOT = '/src/app/app.ts';
const TEMPLATE = '/src/app/app.html';
const SPEC = '/src/app/app.spec.ts';
const ALERTS = `provideAlerts(${HTTP_ERRORS},withAlertRouting(),withCollapsedToasts())`;

/** Adds root providers, and an import above them. */
function provide(tree: UnitTestTree, providers: string, imports = '') {
  replace(tree, CONFIG, 'provideRouter(routes)', `provideRouter(routes), ${providers}`);
  tree.overwrite(CONFIG, `${imports}\n${tree.readText(CONFIG)}`);
  return tree;
}

test('a standalone app gets a store, the interceptor, the providers and a banner', async () => {
  const { dense, dependencies, warnings, changed } = await ngAdd(await newApp());

  includes(
    dense(CONFIG),
    `provideHttpClient(withInterceptors([alertsInterceptor])),provideStore(),${ALERTS}`,
  );
  includes(dense(ROOT), 'imports:[AlertOutlet,RouterOutlet]');
  assert.match(dense(TEMPLATE), /^<app-alertstypes="dangerwarning"\/></);
  assert.equal(dependencies['@ngrx/store'], '^21.1.0');
  assert.equal(dependencies['@ngrx/effects'], '^21.1.0');
  assert.deepEqual(changed, ['/package.json', CONFIG, TEMPLATE, ROOT]);
  assert.equal(warnings, '');
});

test('an app with NgModules gets StoreModule, and the outlet in its module', async () => {
  const { dense, changed } = await ngAdd(await newApp({ standalone: false }));

  includes(
    dense(MODULE),
    'imports:[AlertOutlet,BrowserModule,AppRoutingModule,StoreModule.forRoot({})]',
  );
  includes(dense(MODULE), ALERTS);
  includes(dense(SPEC), 'imports:[AlertOutlet,');
  assert.ok(!changed.includes(ROOT));
});

for (const options of [{}, { standalone: false }, { inlineTemplate: true }, { ssr: true }]) {
  test(`a second run changes nothing in an app made with ${JSON.stringify(options)}`, async () => {
    const second = await ngAdd((await ngAdd(await newApp(options))).tree);
    assert.deepEqual([second.changed, second.warnings], [[], '']);
  });
}

test('an inline template gets the outlet, in a file with a byte-order mark', async () => {
  const app = await newApp({ inlineTemplate: true, routing: false });
  app.overwrite(ROOT, `\uFEFF${app.readText(ROOT)}`);
  const { dense } = await ngAdd(app);

  includes(dense(ROOT), 'imports:[AlertOutlet],template:`<app-alertstypes="dangerwarning"/><h1>');
  includes(dense(CONFIG), `provideAlerts(${HTTP_ERRORS},withCollapsedToasts())`);
});

for (const angular of ['19.2.4', '20.0.0', '21.0.3', '22.3.2']) {
  test(`NgRx and a missing router match the installed Angular ${angular}`, async () => {
    const app = await newApp({ routing: false });
    app.overwrite('package.json', JSON.stringify({ dependencies: { '@angular/core': '*' } }));
    app.create('node_modules/@angular/core/package.json', JSON.stringify({ version: angular }));
    const { dependencies } = await ngAdd(app);

    assert.equal(dependencies['@ngrx/store'].slice(0, 3), `^${angular.slice(0, 2)}`);
    assert.equal(dependencies['@ngrx/effects'], dependencies['@ngrx/store']);
    assert.equal(dependencies['@angular/router'], angular);
  });
}

test('another Angular is refused by name', async () => {
  const app = await newApp();
  app.overwrite('package.json', JSON.stringify({ dependencies: { '@angular/core': '^18.2.0' } }));
  await assert.rejects(ngAdd(app), /Angular 19.2 to 22, but @angular\/core is \^18/);
});

test("an app's store is kept, also under an alias, and effects take its version", async () => {
  const alias = "import { provideStore as store } from '@ngrx/store';";
  const app = provide(await newApp(), 'store({ cart })', alias);
  replace(app, 'package.json', '"dependencies": {', '"dependencies": { "@ngrx/store": "^21.1.0",');
  app.create('node_modules/@ngrx/store/package.json', '{ "version": "21.1.0" }');
  const { dense, dependencies } = await ngAdd(app);

  assert.ok(!dense(CONFIG).includes('provideStore()'));
  includes(dense(CONFIG), ALERTS);
  assert.equal(dependencies['@ngrx/store'], '^21.1.0');
  assert.equal(dependencies['@ngrx/effects'], '21.1.0');
});

test('it says once which requests to silence', async () => {
  const { notes, tree } = await ngAdd(await newApp());
  assert.match(notes, /Every failed HTTP request[^]*defaults[^]*silent: true[^]*already shows/);
  assert.equal((await ngAdd(tree)).notes, '');
});

test('a store in a shared library is kept, but one in a comment or a spec is none', async () => {
  const shared = await newApp();
  shared.create('libs/core/providers.ts', 'export const core = [provideStore(reducers)];');
  assert.ok(!(await ngAdd(shared)).dense(CONFIG).includes('provideStore'));

  const app = await newApp();
  app.create('src/app/todo.ts', '// provideStore()');
  app.create('src/app/todo.spec.ts', 'provideStore();');
  includes((await ngAdd(app)).dense(CONFIG), 'provideStore()');
});

const CLIENTS = {
  'provideHttpClient()': 'provideHttpClient(withInterceptors([alertsInterceptor]))',
  'provideHttpClient(withFetch(),withInterceptors([auth]))':
    'provideHttpClient(withFetch(),withInterceptors([alertsInterceptor,auth]))',
  'provideHttpClient(withInterceptors(ALL))':
    'provideHttpClient(withInterceptors([alertsInterceptor]),withInterceptors(ALL))',
  'provideHttpClient(withInterceptorsFromDi(),withInterceptors([auth]))':
    'provideHttpClient(withInterceptors([alertsInterceptor]),withInterceptorsFromDi(),withInterceptors([auth]))',
  'importProvidersFrom(HttpClientModule)':
    'importProvidersFrom(HttpClientModule),{provide:HTTP_INTERCEPTORS,useClass:AlertsInterceptor,multi:true}',
};
for (const [before, after] of Object.entries(CLIENTS)) {
  test(`the interceptor joins ${before}`, async () => {
    const { dense, tree } = await ngAdd(provide(await newApp(), before));
    includes(dense(CONFIG), `provideRouter(routes),${after},provideStore()`);
    assert.deepEqual((await ngAdd(tree)).changed, []);
  });
}

test("the interceptor joins each of the app's clients, and no other", async () => {
  const app = provide(await newApp(), 'mocked ? provideHttpClient(mocks) : provideHttpClient()');
  const files = {
    core: 'provideHttpClient(withInterceptors([auth]))',
    child: 'provideHttpClient(withRequestsMadeViaParent())',
    routes: "[{ path: 'a', providers: [provideHttpClient()] }]",
    'test-bed': '[provideHttpClient(), provideHttpClientTesting()]',
  };
  for (const [name, code] of Object.entries(files)) app.create(`src/app/${name}.ts`, code);
  const { dense, changed, warnings } = await ngAdd(app);

  const ours = 'withInterceptors([alertsInterceptor])';
  includes(dense(CONFIG), `mocked?provideHttpClient(${ours},mocks):provideHttpClient(${ours})`);
  includes(dense('src/app/core.ts'), 'withInterceptors([alertsInterceptor,auth])');
  assert.deepEqual(changed, ['/package.json', CONFIG, TEMPLATE, ROOT, '/src/app/core.ts']);
  assert.deepEqual(warnings.match(/\S+\.ts/g), ['/src/app/routes.ts']);
});

test("a shared client is named, also when the app's own gets the interceptor", async () => {
  const app = provide(await newApp(), 'provideHttpClient()');
  app.create('libs/core/providers.ts', 'export const core = [provideHttpClient()];');
  const { dense, warnings } = await ngAdd(app);

  includes(dense(CONFIG), 'withInterceptors([alertsInterceptor])');
  assert.match(warnings, /raise no alert[^]*libs\/core\/providers.ts: .*alertsInterceptor/);
});

test('an app with no router is told that routing was left out, and how to add it', async () => {
  const { notes } = await ngAdd(await newApp({ routing: false }));
  assert.match(notes, /Left out withAlertRouting\(\), because.*\n.*give provideAlerts\(\)/);
  assert.doesNotMatch((await ngAdd(await newApp())).notes, /Left out/);
});

const UNUSED_TOASTR = {
  'an import of ngx-toastr, which is not installed': {
    code: 'inject(ToastrService)',
    listed: false,
  },
  'a set-up of ngx-toastr, which is not installed': { code: 'provideToastr()', listed: false },
  'an import of ngx-toastr, which nothing sets up': { code: 'inject(ToastrService)', listed: true },
};
for (const [name, { code, listed }] of Object.entries(UNUSED_TOASTR)) {
  test(`an app gets its banner despite ${name}`, async () => {
    const app = await newApp();
    const imports = "import { provideToastr, ToastrService } from 'ngx-toastr';";
    app.create('src/app/unused.ts', `${imports}\n${code};`);
    if (listed) replace(app, 'package.json', '"rxjs":', '"ngx-toastr": "^19.0.0", "rxjs":');
    const { dense, notes } = await ngAdd(app);

    includes(dense(TEMPLATE), '<app-alerts');
    includes(dense(CONFIG), ALERTS);
    assert.doesNotMatch(notes, /Left out/);
  });
}

test('a client that other projects share is left to the user, and the rest is done', async () => {
  const app = await newApp();
  app.create('libs/core/providers.ts', 'export const core = [provideHttpClient()];');
  const { dense, changed, warnings } = await ngAdd(app);

  assert.ok(!changed.includes('/libs/core/providers.ts'));
  includes(dense(CONFIG), `provideRouter(routes),provideStore(),${ALERTS}`);
  assert.match(warnings, /by hand:\n.*withInterceptors\(\[alertsInterceptor\]\)/);
});

test('a root spec that takes any element is left as it is', async () => {
  const app = await newApp({ standalone: false });
  replace(app, SPEC, 'imports: [', 'schemas: [NO_ERRORS_SCHEMA], imports: [');
  const { changed, warnings } = await ngAdd(app);
  assert.deepEqual([changed.includes(SPEC), warnings], [false, '']);
});

const UNSAFE: Record<string, (app: UnitTestTree) => void> = {
  'providers in a variable': (app) => replace(app, CONFIG, /providers: \[[^]*\]/, 'providers: ALL'),
  'a spread config': (app) => replace(app, CONFIG, /providers: \[[^]*\]/, '...base'),
  'a config from a function': (app) => replace(app, 'src/main.ts', 'App, appConfig', 'App, load()'),
  'a start-up behind an import': (app) => app.overwrite('src/main.ts', "import('./bootstrap');"),
  "a store in a route's providers": (app) =>
    replace(app, 'src/app/app.routes.ts', '[]', "[{ path: 'a', providers: [provideStore()] }]"),
  'a store that is set up out of sight': (app) =>
    app.create('src/app/cart.ts', "import { Store } from '@ngrx/store';"),
};
for (const [name, arrange] of Object.entries(UNSAFE)) {
  test(`with ${name}, no source is edited and every step is named`, async () => {
    const app = await newApp();
    arrange(app);
    const { changed, warnings } = await ngAdd(app);

    assert.deepEqual(changed, ['/package.json']);
    assert.match(
      warnings,
      /by hand:[^]*provideStore[^]*provideAlerts[^]*Interceptor[^]*<app-alerts[^]*withCollapsedToasts/,
    );
  });
}

test("the app's own <app-alerts> is not shadowed", async () => {
  const app = await generate(await newApp(), 'component', { name: 'alerts', project: 'shop' });
  const { changed, warnings } = await ngAdd(app);

  assert.deepEqual(changed, ['/package.json', CONFIG]);
  assert.match(warnings, /selector app-alerts/);
});

test('a root component whose imports are no list is left to the user', async () => {
  const app = await newApp();
  replace(app, ROOT, 'imports: [RouterOutlet]', 'imports: SHARED');
  const { changed, warnings } = await ngAdd(app);

  assert.deepEqual(changed, ['/package.json', CONFIG]);
  assert.match(warnings, /root component[^]*AlertOutlet/);
});

test('a package that was installed without its build says how to get one', async (context) => {
  const unbuilt = mkdtempSync(join(__dirname, '../../dist/unbuilt-'));
  context.after(() => rmSync(unbuilt, { recursive: true }));
  cpSync(join(__dirname, '..'), join(unbuilt, 'schematics'), { recursive: true });
  const runner = new SchematicTestRunner('unbuilt', join(unbuilt, 'schematics/collection.json'));

  await assert.rejects(runner.runSchematic('ng-add'), /not built[^]*npm install <the URL>/);
});

test('among several applications, only the named one is read and edited', async () => {
  const shop = (await ngAdd(await newApp())).tree;
  const both = await generate(shop, 'application', { name: 'admin' });
  await assert.rejects(ngAdd(both), /--project. The workspace has: shop, admin/);
  await assert.rejects(ngAdd(both, { project: 'nope' }), /"nope" is not an application/);

  const { changed, dense } = await ngAdd(both, { project: 'admin' });
  assert.deepEqual(
    changed.filter((path) => !path.startsWith('/projects/admin/')),
    [],
  );
  includes(dense(`/projects/admin${CONFIG}`), `provideStore(),${ALERTS}`);
});
