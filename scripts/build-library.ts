// ng-packagr makes one file of each entry point, and an app's bundler splits its chunks by file.
// The reader of error bodies could then never load later than the rest of `ngrx-alerts`. So that
// entry point is written again, with one module for each source file.
import { ngPackagr } from 'ng-packagr';
import { fileLoaderPlugin } from 'ng-packagr/src/lib/flatten/file-loader-plugin.js';
import { transformFromPromise } from 'ng-packagr/src/lib/graph/transform.js';
import { WRITE_BUNDLES_TRANSFORM } from 'ng-packagr/src/lib/ng-package/entry-point/write-bundles.di.js';
import {
  type EntryPointNode,
  isEntryPoint,
  isEntryPointInProgress,
} from 'ng-packagr/src/lib/ng-package/nodes.js';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { pipe } from 'rxjs';
import { ROOT } from './processes';

/** The other entry points are built after this one, so the folder holds only its files. */
async function writeModules({ data, cache }: EntryPointNode): Promise<void> {
  const { esm2022: input, fesm2022Dir: dir } = data.destinationFiles;
  const name = data.entryPoint.flatModuleFile;
  const bundle = await rollup({
    input,
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    plugins: [fileLoaderPlugin(cache.outputCache, ['.js', '/index.js'], false)],
    // No import is kept for its side effects, and pure calls are left for the app's bundler to drop.
    treeshake: { moduleSideEffects: false, annotations: false },
  });
  rmSync(dir, { recursive: true });
  await bundle.write({
    dir,
    sourcemap: true,
    preserveModules: true,
    preserveModulesRoot: dirname(input),
    entryFileNames: ({ isEntry }) => (isEntry ? `${name}.mjs` : `${name}/[name].mjs`),
  });
  exportThroughFacades(dir, `${name}.mjs`);
}

/**
 * esbuild follows each `export { … } from` of a file that is in use, so what only a lazy route
 * imports would load at start. It does not follow `export *`, so each such line gets its own file.
 */
function exportThroughFacades(dir: string, index: string): void {
  const lines = readFileSync(join(dir, index), 'utf8').matchAll(
    /^export (.+) from '(.+)\.mjs';$/gm,
  );
  const stars = [...lines].map(([, names, path]) => {
    const facade = `${path}.public.mjs`;
    writeFileSync(join(dir, facade), `export ${names} from './${basename(path)}.mjs';\n`);
    return `export * from '${facade}';\n`;
  });
  writeFileSync(join(dir, index), stars.join(''));
  rmSync(join(dir, `${index}.map`));
}

const splitMainEntryPoint = transformFromPromise(async (graph) => {
  const node = graph.filter(isEntryPoint).find(isEntryPointInProgress())!;
  if (!node.data.entryPoint.isSecondaryEntryPoint) await writeModules(node);
});

await ngPackagr()
  .forProject(join(ROOT, 'src/app/ng-package.json'))
  .withTsConfig(join(ROOT, 'src/app/tsconfig.lib.json'))
  .withProviders([
    {
      ...WRITE_BUNDLES_TRANSFORM,
      useFactory: (options: unknown) =>
        pipe(WRITE_BUNDLES_TRANSFORM.useFactory(options), splitMainEntryPoint),
    },
  ])
  .build();
