import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { HTTP_ERRORS, includes, newApp, ngAdd, replace } from './workspace';

const CONFIG = '/src/app/app.config.ts';
const MODULE = '/src/app/app-module.ts';

/** An app with NgModules that uses ngx-toastr, and has these files too. */
async function toastrApp(files: Record<string, string> = {}) {
  const app = await newApp({ standalone: false });
  replace(app, 'package.json', '"dependencies": {', '"dependencies": { "ngx-toastr": "^19.0.0",');
  replace(app, 'angular.json', '"styles": [', '"styles": ["node_modules/ngx-toastr/toastr.css",');
  replace(app, MODULE, /^/, "import { ToastrModule } from 'ngx-toastr';\n");
  replace(app, MODULE, 'imports: [', 'imports: [ToastrModule.forRoot(),');
  for (const [path, text] of Object.entries(files)) app.create(path, text);
  return app;
}

test('imports, stylesheet and dependency move, and the page and its spec stay', async () => {
  const { dense, dependencies, changed, warnings, tree } = await ngAdd(await toastrApp());

  includes(dense(MODULE), "{ToastrModule}from'ngrx-alerts/toastr'");
  includes(dense(MODULE), `provideAlerts(${HTTP_ERRORS},withAlertRouting())`);
  includes(dense('angular.json'), '"styles":["src/styles.css"]');
  assert.equal(dependencies['ngx-toastr'], undefined);
  assert.deepEqual([changed, warnings], [['/angular.json', '/package.json', MODULE], '']);
  assert.deepEqual((await ngAdd(tree)).changed, []);
});

test('whoever declines keeps ngx-toastr', async () => {
  const { dense, dependencies } = await ngAdd(await toastrApp(), { migrate: false });
  includes(dense(MODULE), "from'ngx-toastr'");
  includes(dense('angular.json'), 'toastr.css');
  assert.equal(dependencies['ngx-toastr'], '^19.0.0');
});

for (const setUp of ['ToastrModule', 'ToastNoAnimationModule', 'ToastrComponentlessModule']) {
  for (const migrate of [true, false]) {
    test(`it says why ${setUp} gets no banner, with --migrate=${migrate}`, async () => {
      const app = await toastrApp();
      app.overwrite(MODULE, app.readText(MODULE).replaceAll('ToastrModule', setUp));
      const { dense, notes } = await ngAdd(app, { migrate });

      assert.doesNotMatch(dense(MODULE), /AlertOutlet|withCollapsedToasts/);
      assert.match(notes, /Left out the banner and withCollapsedToasts\(\), because \S+module.ts/);
      assert.match(notes, /- For a banner.*<app-alerts.*\n.*- To collapse/);
    });
  }
}

test('a later run names only what is still left out', async () => {
  const { tree } = await ngAdd(await toastrApp());
  replace(tree, MODULE, 'withHttpErrors({', 'withCollapsedToasts(), withHttpErrors({');
  assert.match((await ngAdd(tree)).notes, /^Left out the banner, because.*\n.*For a banner.*$/);

  replace(tree, '/src/app/app.html', /^/, '<app-alerts />');
  assert.equal((await ngAdd(tree)).notes, '');
});

const EXPORTS = readFileSync(join(__dirname, '../../src/app/toastr.entry.ts'), 'utf8')
  .match(/(?<=\{)[^}]+/g)!
  .join();

const REWRITES = {
  ts: [
    [`import {${EXPORTS}} from 'ngx-toastr';`, `import {${EXPORTS}} from 'ngrx-alerts/toastr';`],
    [
      '\uFEFFexport { ToastrService as Toasts } from "ngx-toastr/toastr/toastr.service"',
      '\uFEFFexport { ToastrService as Toasts } from "ngrx-alerts/toastr"',
    ],
    [
      "import { ToastNoAnimationModule } from 'ngx-toastr';",
      "import { ToastrModule as ToastNoAnimationModule } from 'ngrx-alerts/toastr';",
    ],
    [
      "jest.mock('ngx-toastr'); hasClass('ngx-toastr'); import('ngx-toastr');",
      "jest.mock('ngrx-alerts/toastr'); hasClass('ngx-toastr'); import('ngrx-alerts/toastr');",
    ],
    [
      "import { ToastrService } from '../node_modules/ngx-toastr';",
      "import { ToastrService } from 'ngrx-alerts/toastr';",
    ],
    [
      "import { ToastrService } from 'ngx-toastr'; this.overlayContainer; this.portal; // toastComponent",
      "import { ToastrService } from 'ngrx-alerts/toastr'; this.overlayContainer; this.portal; // toastComponent",
    ],
    [
      "({ styleUrls: ['./a.css', '../node_modules/ngx-toastr/toastr.css'] });",
      "({ styleUrls: ['./a.css'] });",
    ],
    ["({ styleUrls: ['../node_modules/ngx-toastr/toastr.css'] });", '({ styleUrls: [] });'],
    ["import 'ngx-toastr/toastr.css';\nimport './a';", "import './a';"],
  ],
  scss: [
    ["@import 'a';\r\n@import '~ngx-toastr/toastr';\r\nb {}", "@import 'a';\r\nb {}"],
    ['@use "ngx-toastr/toastr-bs5-alert" as *;\n', ''],
    ["@import 'ngx-toastr/toastr-bs4-alert',\n  'a', 'ngx-toastr/toastr';", "@import 'a';"],
    ...[
      "// @import 'ngx-toastr/toastr';",
      '/* After github.com/scttcper/ngx-toastr/blob/master/src/lib/toastr.css */',
      '.toast-container > .toast, .my-div.toast-error, .menu { > div {} }',
    ].map((text) => [text, text]),
    [
      'div#toast-container {} div.toast-info, .toast-container > .ngx-toastr {}',
      'app-alert-stack#toast-container {} app-alert.toast-info, .toast-container .ngx-toastr {}',
    ],
    [
      '#toast-container {\n  > div { > b {} }\n  & > .toast-info, &.top>div {}\n  &.low { > div {} }\n}',
      '#toast-container {\n  app-alert { > b {} }\n  & .toast-info, &.top app-alert {}\n  &.low { app-alert {} }\n}',
    ],
    ['@import url(../node_modules/ngx-toastr/toastr.css); b {}', 'b {}'],
    [
      '#toast-container > div:hover, #toast-container.toast-top-left>.toast-error {}',
      '#toast-container app-alert:hover, #toast-container.toast-top-left .toast-error {}',
    ],
  ],
  html: [['<head>\n  <link href="/lib/ngx-toastr/toastr.css">\n</head>', '<head>\n</head>']],
};
for (const [extension, cases] of Object.entries(REWRITES)) {
  for (const [before, after] of cases) {
    test(`it carries over ${JSON.stringify(before)}`, async () => {
      const path = `/libs/own.spec.${extension}`;
      const { tree, warnings, dependencies } = await ngAdd(await toastrApp({ [path]: before }));
      assert.deepEqual(
        [tree.read(path)!.toString(), warnings, dependencies['ngx-toastr']],
        [after, '', undefined],
      );
    });
  }
}

const places = (warnings: string) => warnings.match(/src\/\S+ [^:]+/g);

test('with a use that cannot be carried over, nothing moves until it is gone', async () => {
  const obstacles = {
    'src/pink.ts':
      "import { Toast, ToastrService } from 'ngx-toastr';\nclass Pink extends Toast {}",
    'src/shell.ts': `import { ToastContainerDirective, ToastrService } from 'ngx-toastr';
      toastr.overlayContainer = container;
      toastr.info('Hi', '', { toastComponent: Pink }).toastRef.componentInstance;`,
    'src/toasts.scss': "@import 'a';\n@include meta.load-css('ngx-toastr/toastr');",
  };
  const { tree, dense, changed, warnings, dependencies } = await ngAdd(await toastrApp(obstacles));

  assert.deepEqual(changed, ['/package.json', MODULE]);
  includes(dense(MODULE), "from'ngx-toastr'");
  assert.equal(dependencies['ngx-toastr'], '^19.0.0');
  assert.match(warnings, /^The app stays on ngx-toastr[^]*ng generate ngrx-alerts:from-toastr$/);
  assert.deepEqual(places(warnings), [
    'src/pink.ts:1 Toast',
    'src/shell.ts:1 ToastContainerDirective',
    'src/shell.ts:2 .overlayContainer',
    'src/shell.ts:3 toastComponent',
    'src/shell.ts:3 toastRef.componentInstance',
    'src/toasts.scss:2 ngx-toastr/toastr',
  ]);

  for (const path of Object.keys(obstacles)) tree.delete(path);
  const later = await ngAdd(tree);
  includes(later.dense(MODULE), "from'ngrx-alerts/toastr'");
  assert.deepEqual([later.warnings, later.dependencies['ngx-toastr']], ['', undefined]);
});

test('an installed package that needs ngx-toastr is named, and nothing moves', async () => {
  const app = await toastrApp({
    'node_modules/house-ui/package.json': '{ "peerDependencies": { "ngx-toastr": "*" } }',
  });
  replace(app, 'package.json', '"dependencies": {', '"dependencies": { "house-ui": "1",');
  const { dense, warnings } = await ngAdd(app);

  includes(dense(MODULE), "from'ngx-toastr'");
  assert.match(warnings, /house-ui needs ngx-toastr/);
});

test('a use that only loses its effect is listed, and the app moves', async () => {
  const { warnings, dependencies } = await ngAdd(
    await toastrApp({
      'src/quick.ts':
        "import { provideToastr } from 'ngx-toastr';\nprovideToastr({ easeTime: 9 });",
      'src/saving.cy.ts': "cy.get('#toast-container > .toast-error');",
      'src/toasts.css': "@import 'ngx-toastr/toastr.css';\na {}\n.toast-container > div {}",
    }),
  );

  assert.equal(dependencies['ngx-toastr'], undefined);
  assert.deepEqual(places(warnings), [
    'src/quick.ts:2 easeTime',
    'src/saving.cy.ts:1 #toast-container >',
    'src/toasts.css:2 .toast-container > div',
  ]);
});

const ROOTS = {
  'a core module': async () => {
    const app = await toastrApp({
      'src/app/core.ts': `import { ToastrModule } from 'ngx-toastr';
        @NgModule({ imports: [ToastrModule.forRoot(), StoreModule.forRoot(reducers)] }) class Core {}`,
    });
    replace(app, MODULE, /.*ngx-toastr.*([^]*)ToastrModule.forRoot\(\)/, '$1Core');
    return app;
  },
  'a standalone config': async () => {
    const app = await newApp();
    replace(app, 'package.json', '"dependencies": {', '"dependencies": { "ngx-toastr": "^19.0.0",');
    replace(app, CONFIG, /^/, "import { provideToastr } from 'ngx-toastr';\n");
    replace(app, CONFIG, 'providers: [', 'providers: [provideToastr(), provideStore(reducers),');
    return app;
  },
};
for (const [name, make] of Object.entries(ROOTS)) {
  test(`ngx-toastr and a store in ${name} give one store and no banner`, async () => {
    const { tree, dense, changed, warnings } = await ngAdd(await make());
    const code = changed.map(dense).join();

    assert.doesNotMatch(code, /ngx-toastr|AlertOutlet/);
    assert.equal(code.match(/provideStore\(|StoreModule.forRoot/g)?.length, 1);
    includes(code, `provideAlerts(${HTTP_ERRORS},withAlertRouting())`);
    assert.deepEqual([warnings, (await ngAdd(tree)).changed], ['', []]);
  });
}
