import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { test } from '@playwright/test';
import { ROOT } from '../scripts/processes';

/** A shell as a user has it: without the settings and the PATH that `npm run` adds. */
function usersEnvironment(tools?: string): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|INIT_CWD|FORCE_COLOR)/.test(name),
  );
  const path = process.env['PATH']!.split(delimiter).filter((each) => !each.startsWith(ROOT));
  return {
    ...Object.fromEntries(kept),
    PATH: [...(tools ? [join(tools, 'node_modules/.bin')] : []), ...path].join(delimiter),
    NG_CLI_ANALYTICS: 'false',
    NX_DAEMON: 'false',
    NX_NO_CLOUD: 'true',
    ...(tools && { CHROME_BIN: join(tools, 'chrome') }),
  };
}

/** A folder in which commands run. `tools` is a package whose programs come first on the PATH. */
export class Folder {
  constructor(
    readonly path: string,
    private readonly tools?: string,
  ) {
    mkdirSync(path, { recursive: true });
  }

  run(command: string, ...args: string[]): Promise<string> {
    const options = { cwd: this.path, env: usersEnvironment(this.tools), maxBuffer: 2 ** 26 };
    return test.step([command, ...args].join(' '), async () => {
      const { stdout } = await promisify(execFile)(command, args, options).catch((error) => {
        throw new Error(error.message + error.stdout);
      });
      return stdout.trim();
    });
  }

  read(file: string): string {
    return readFileSync(join(this.path, file), 'utf8');
  }

  write(file: string, text: string): void {
    writeFileSync(join(this.path, file), text);
  }

  replace(file: string, from: string | RegExp, to: string): void {
    const text = this.read(file).replace(from, to);
    if (text === this.read(file)) throw new Error(`${file} has no ${from}.`);
    this.write(file, text);
  }

  versionOf(dependency: string): string {
    return JSON.parse(this.read(`node_modules/${dependency}/package.json`)).version;
  }
}

/** Installs the CLI of this version, and with it makes and installs an app. */
export async function newApp(home: string, cli: string, options: string[] = [], node?: string) {
  const tools = new Folder(join(home, 'tools'));
  tools.write('package.json', '{}');
  // Karma's launcher takes no flags from the command line, and as root Chrome needs this one.
  const flag = process.getuid?.() === 0 ? '--no-sandbox' : '';
  const chrome = `#!/bin/sh\nexec "${process.env['CHROME_BIN']}" ${flag} "$@"\n`;
  writeFileSync(join(tools.path, 'chrome'), chrome, { mode: 0o755 });
  await tools.run('npm', 'install', `@angular/cli@${cli}`, ...(node ? [`node@${node}`] : []));
  const defaults = ['--defaults', '--skip-git', '--skip-install'];
  await new Folder(home, tools.path).run('ng', 'new', 'shop', ...defaults, ...options);

  const app = new Folder(join(home, 'shop'), tools.path);
  // These must match, and a new release of one can reach the registry before the others.
  app.replace(
    'package.json',
    /(?<="@angular\/(build|cli|ssr)": "|"@angular-devkit\/build-angular": ")[^"]+/g,
    cli,
  );
  // The framework stays at the CLI's minor version, so that the app is the one that a test names.
  app.replace('package.json', /(?<="@angular\/[\w-]+": ")\^/g, '~');
  await app.run('npm', 'install');
  return app;
}

/** Installs Nx, and with it makes a workspace whose application is `apps/shop`. */
export async function newNxWorkspace(home: string, nx: string) {
  const workspace = new Folder(join(home, 'workspace'));
  workspace.write('package.json', '{ "name": "workspace", "private": true }');
  workspace.write('nx.json', '{}');
  await workspace.run('npm', 'install', '--save-dev', `nx@${nx}`, `@nx/angular@${nx}`);
  const plain = [
    '--e2eTestRunner=none',
    '--unitTestRunner=none',
    '--linter=none',
    '--no-interactive',
  ];
  await workspace.run('npx', 'nx', 'generate', '@nx/angular:application', 'apps/shop', ...plain);
  return workspace;
}

/** Makes the trial page the home of the app whose code is in `source`. */
export function addTrialPage(app: Folder, source = 'src/app') {
  for (const file of ['trial-page.ts', 'trial-features.ts']) {
    cpSync(join(ROOT, 'package-tests/trial', file), join(app.path, source, file));
  }
  const fileWith = (text: string) =>
    readdirSync(join(app.path, source))
      .map((file) => `${source}/${file}`)
      .find((file) => app.read(file).includes(text))!;

  const routes = fileWith(' = [];');
  app.replace(routes, /^/, "import { TrialPage } from './trial-page';\n");
  app.replace(routes, ' = [];', " = [{ path: '', component: TrialPage }];");
  const providers = fileWith('withHttpErrors({');
  app.replace(providers, /^/, "import { TRIAL_FEATURES } from './trial-features';\n");
  app.replace(providers, 'withHttpErrors({', '...TRIAL_FEATURES, withHttpErrors({');
}

/** Adds the trial page's spec, and one that imports every entry point's types. */
export async function addTrialSpecs(app: Folder) {
  const spec = 'trial-page.spec.ts';
  cpSync(join(ROOT, 'package-tests/trial', spec), join(app.path, 'src/app', spec));
  await app.run(
    'npm',
    'install',
    '--save-dev',
    `@angular/cdk@${app.versionOf('@angular/core').split('.')[0]}`,
  );
  app.write(
    'src/app/entry-points.spec.ts',
    entryPointsIn(app, ['de'])
      .map(
        (entry, index) => `import * as entry${index} from '${entry}';
it('loads ${entry}', () => expect(Object.keys(entry${index})).not.toEqual([]));`,
      )
      .join('\n'),
  );
}

/** Compiles an import of every entry point without `skipLibCheck`, so their types are checked. */
export async function checkTypes(app: Folder, moduleResolution: 'node' | 'bundler') {
  const locales = readdirSync(join(app.path, 'node_modules/ngrx-alerts/dist/lib/locales'))
    .filter((file) => file.endsWith('.mjs'))
    .map((file) => basename(file, '.mjs'));
  app.write(
    'entry-points.ts',
    entryPointsIn(app, locales)
      .map((entry, index) => `export * as entry${index} from '${entry}';`)
      .join('\n'),
  );
  const compilerOptions = {
    moduleResolution,
    module: 'ES2022',
    target: 'ES2022',
    strict: true,
    types: [],
    noEmit: true,
  };
  app.write('tsconfig.types.json', JSON.stringify({ compilerOptions, files: ['entry-points.ts'] }));
  await app.run('npx', 'tsc', '--project', 'tsconfig.types.json');
}

/** The names that the installed package can be imported by. */
function entryPointsIn(app: Folder, locales: string[]): string[] {
  const { exports } = JSON.parse(app.read('node_modules/ngrx-alerts/package.json'));
  return Object.keys(exports)
    .filter((path) => !path.endsWith('.json'))
    .flatMap((path) => (path.includes('*') ? locales.map((each) => path.replace('*', each)) : path))
    .map((path) => `ngrx-alerts${path.slice(1)}`);
}

let packing: Promise<string> | undefined;

/** Copies the packed checkout into the app's folder, and gives the tarball's path from there. */
export async function pack(app: Folder) {
  const packed = new Folder(join(ROOT, 'dist/packed'));
  packing ??= new Folder(ROOT).run('npm', 'pack', '--silent', `--pack-destination=${packed.path}`);
  const tarball = await packing;
  cpSync(join(packed.path, tarball), join(app.path, tarball));
  return `./${tarball}`;
}

/** Commits the checkout as it is now to a new repository, and gives that one's URL. */
export async function publishToGit(home: string) {
  const repository = new Folder(join(home, 'repository'));
  const listed = await new Folder(ROOT).run(
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of listed.split('\0').filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(repository.path, file));
  }
  await repository.run('git', 'init');
  await repository.run('git', 'add', '.');
  await repository.run(
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Snapshot',
  );
  return `git+file://${repository.path}`;
}
