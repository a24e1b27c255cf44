import { build, readBundle, type Root } from './build';
import {
  type Contender,
  NG_ADD,
  NGRX,
  NOTHING,
  OURS,
  OURS_IN_FULL,
  ROUTED,
  ROUTED_NGRX,
} from './contenders';
import { kilobytes, table } from './table';

export const ROOTS: Root[] = ['bare', 'list'];

/** The gzipped bytes that one built app loads at start, over another. */
export function addedBytes(contender: Contender, base: Contender, root: Root): number {
  return readBundle(contender, root).startBytes - readBundle(base, root).startBytes;
}

/** The gzipped bytes of the chunk that holds the reader of error bodies. */
export function readerBytes(contender: Contender, root: Root): number {
  return readBundle(contender, root).lazyBytes(/errors\/body\//);
}

/** What each of our set-ups adds. The apps of `OURS`, `NGRX` and `NOTHING` must be built. */
export async function setUpSizesTable(): Promise<string> {
  for (const contender of [OURS_IN_FULL, NG_ADD, ROUTED, ROUTED_NGRX]) {
    for (const root of ROOTS) await build(contender, root);
  }
  const row = (
    name: string,
    contender: Contender,
    withNgrx: Contender,
    without: Contender,
    later = (_root: Root): number => 0,
  ): string[] => [
    name,
    ...[withNgrx, without].flatMap((base) =>
      ROOTS.map((root) => kilobytes(addedBytes(contender, base, root) + later(root))),
    ),
  ];
  return table([
    [
      'Set-up',
      ...['with', 'without'].flatMap((has) => ROOTS.map((root) => `In ${root} app ${has} NgRx`)),
    ],
    row('provideAlerts()', OURS, NGRX, NOTHING),
    row(OURS_IN_FULL.name, OURS_IN_FULL, NGRX, NOTHING),
    row(NG_ADD.name, NG_ADD, ROUTED_NGRX, ROUTED),
    row('The same with its reader', NG_ADD, ROUTED_NGRX, ROUTED, (root) =>
      readerBytes(NG_ADD, root),
    ),
    row('The same with all its lazy chunks', NG_ADD, ROUTED_NGRX, ROUTED, (root) =>
      readBundle(NG_ADD, root).lazyBytes(/./),
    ),
  ]);
}
