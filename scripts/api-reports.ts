import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { builtEntryPoints, type EntryPoint } from './entry-points';
import { ROOT } from './processes';
import { report } from './report';

const REPORTS = join(ROOT, 'api');
const WORK = join(ROOT, 'dist/api');
const update = process.argv.includes('--update');

/** Leaves out all that an app may not use: names with ɵ, and members that only a template reads. */
function publicPart(path: string): string {
  const isInternal = (node: ts.Node): boolean =>
    ((ts.isExportSpecifier(node) || ts.isClassElement(node)) &&
      !!node.name?.getText().startsWith('ɵ')) ||
    (ts.isClassElement(node) && !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Protected));
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const { transformed } = ts.transform(file, [
    (context) => {
      const visit: ts.Visitor = (node) =>
        isInternal(node) && !definesTemplateApi(node)
          ? undefined
          : ts.visitEachChild(node, visit, context);
      return (root) => ts.visitEachChild(root, visit, context);
    },
  ]);
  return ts.createPrinter().printFile(transformed[0]);
}

/** These two hold the selector and the names of the inputs and outputs. */
function definesTemplateApi(node: ts.Node): boolean {
  return ts.isPropertyDeclaration(node) && /^ɵ(cmp|dir)$/.test(node.name.getText());
}

/** Writes an entry point's report, and gives what is wrong with it. */
function extract({ name, types }: EntryPoint): string[] {
  const input = join(WORK, basename(types));
  const fileName = basename(types, '.d.ts') + '.api.md';
  writeFileSync(input, publicPart(types));
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: input,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [input],
          compilerOptions: { module: 'preserve', target: 'ES2022', types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: fileName,
        reportFolder: REPORTS,
        reportTempFolder: WORK,
        // An app relies on the shape of such a type, though it cannot name it.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { succeeded, apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    messageCallback: (message) => (message.handled = message.category === 'console'),
  });
  if (!apiReportChanged || update) return succeeded ? [] : [`${name} could not be read.`];
  const files = [join(REPORTS, fileName), join(WORK, fileName)];
  spawnSync('git', ['--no-pager', 'diff', '--no-index', ...files], { stdio: 'inherit' });
  return [
    `The API of ${name} is not that of api/${fileName}. If that is meant: npm run update:api`,
  ];
}

for (const folder of [REPORTS, WORK]) mkdirSync(folder, { recursive: true });
report(builtEntryPoints().flatMap(extract), 'The API reports match the build.');
