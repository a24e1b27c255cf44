import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { builtEntryPoints } from './entry-points';
import { ROOT } from './processes';
import { report } from './report';

const REFERENCE = 'docs/reference.md';

const path = join(ROOT, REFERENCE);
const code = existsSync(path) ? readFileSync(path, 'utf8').match(/```[^]*?```|`[^`]+`/g) : [];
/** Only what is set as code counts, since "Alert" and "Inbox" are words too. */
const named = new Set(code?.join(' ').match(/\w+/g));

const entryPoints = builtEntryPoints();
const program = ts.createProgram(
  entryPoints.map(({ types }) => types),
  {
    noResolve: true,
    noLib: true,
    types: [],
    // One entry point may export a name of another.
    paths: Object.fromEntries(entryPoints.map(({ name, types }) => [name, [types]])),
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  },
);
const checker = program.getTypeChecker();

const exported = entryPoints.flatMap(({ name, types }) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)!)!)
    .filter((symbol) => !symbol.name.startsWith('ɵ'))
    .map((symbol) => ({ symbol, label: `${symbol.name} (${name})` })),
);

function hasDocComment(symbol: ts.Symbol): boolean {
  const declared = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return declared.getDocumentationComment(checker).length > 0;
}

report(
  exported.flatMap(({ symbol, label }) => [
    ...(hasDocComment(symbol) ? [] : [`${label} has no doc comment.`]),
    ...(named.has(symbol.name) ? [] : [`${label} is not named in ${REFERENCE}.`]),
  ]),
  `All ${exported.length} exports have a doc comment and a place in ${REFERENCE}.`,
);
