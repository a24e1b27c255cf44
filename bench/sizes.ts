import { build, readBundle, type Root } from './build';
import {
  type Contender,
  NG_ADD,
  OURS_IN_FULL,
  ROUTED,
  ROUTED_NGRX,
  ROUTED_TOASTR,
} from './contenders';
import { kilobytes, table, verdict } from './table';

export const ROOTS: Root[] = ['bare', 'list'];

/** A size in gzipped bytes, and the most that it may be. */
export interface Budget {
  name: string;
  bytes: number;
  most: number;
}

/** The gzipped bytes that one built app loads at start, over another. */
export function addedBytes(contender: Contender, base: Contender, root: Root): number {
  return readBundle(contender, root).startBytes - readBundle(base, root).startBytes;
}

const atStart = (contender: Contender): number => addedBytes(contender, ROUTED_NGRX, 'list');

/** What our set-ups add to the list app with the router, `HttpClient` and NgRx. */
export async function measureSetUps(): Promise<Budget[]> {
  for (const contender of [ROUTED_NGRX, ROUTED_TOASTR, NG_ADD, OURS_IN_FULL])
    await build(contender, 'list');
  const peer = atStart(ROUTED_TOASTR);
  const inAll = atStart(NG_ADD) + readBundle(NG_ADD, 'list').lazyBytes;
  return [
    { name: `${NG_ADD.name}, at start`, bytes: atStart(NG_ADD), most: Math.floor(0.95 * peer) },
    { name: OURS_IN_FULL.name, bytes: atStart(OURS_IN_FULL), most: Math.floor(1.1 * peer) },
    { name: `${NG_ADD.name}, in all, with the idle chunks`, bytes: inAll, most: 76_000 },
  ];
}

export async function setUpSizesTable(): Promise<string> {
  const budgets = await measureSetUps();
  await build(ROUTED, 'list');
  const row = (name: string, bytes: number): string[] => [
    name,
    kilobytes(bytes),
    `${(bytes / atStart(ROUTED_TOASTR)).toFixed(2)}×`,
  ];
  return table([
    [
      'Added to the list app with the router, HttpClient and NgRx',
      'Size',
      'Of ngx-toastr',
      'At most',
      'Result',
    ],
    [...row(ROUTED_TOASTR.name, atStart(ROUTED_TOASTR)), '', ''],
    ...budgets.map(({ name, bytes, most }) => [
      ...row(name, bytes),
      kilobytes(most),
      verdict(bytes, most),
    ]),
    [...row('NgRx itself, for an app that has none', -atStart(ROUTED)), '', ''],
  ]);
}
