import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { browserEnvironment } from '../scripts/browser';
import { exitOnSignals } from '../scripts/processes';
import { build, buildLibrary, readBundle } from './build';
import { coldAlertTable } from './cold-alert';
import { type Contender, NGRX, NOTHING, OURS, OURS_COLLAPSED, PEERS, TOASTR } from './contenders';
import { errorBodiesTable } from './error-bodies';
import { formMarksTable } from './form-marks';
import {
  countDrawn,
  cpuTime,
  heapGrowth,
  isDrawn,
  type Load,
  LOADS,
  longestWait,
  TEN_THOUSAND,
  THOUSAND,
} from './loads';
import { type OpenApp, withApp } from './page';
import { addedBytes, ROOTS, setUpSizesTable } from './sizes';
import { kilobytes, table, verdict } from './table';
import { waitingWritesTable } from './waiting-writes';

interface Result {
  time: number;
  /** Why the time cannot be compared. */
  fault?: string;
  /** How many of the spaced alerts were ever displayed, if not all. */
  drawn?: number;
}

const RUNS = Number(process.env['RUNS'] ?? 5);
const STACKS = [OURS, OURS_COLLAPSED];
const CONTENDERS = [NOTHING, NGRX, ...STACKS, ...PEERS];
/** The most that the plain stack may add, as a share of ngx-toastr's bytes. */
const SIZE_TARGET = 1.1;

exitOnSignals();
await buildLibrary();
for (const contender of CONTENDERS) {
  console.error(`Building ${contender.name}`);
  for (const root of ROOTS) await build(contender, root);
}

const env = { ...process.env, ...browserEnvironment() };
const browser = await chromium.launch({ executablePath: env['CHROME_BIN'], env });

function inApp<T>(contender: Contender, use: (app: OpenApp) => Promise<T>): Promise<T> {
  return withApp(browser, readBundle(contender, 'bare').folder, use);
}

async function runOnce(contender: Contender, load: Load): Promise<Result> {
  return inApp(contender, async (app) => {
    const time = await cpuTime(app, load).catch(() => NaN);
    if (Number.isNaN(time) || app.errors.length) return { time, fault: 'throws' };
    const missing = contender.alert && !(await isDrawn(app, contender.alert));
    return { time, fault: missing ? 'draws nothing' : undefined };
  });
}

/** The contenders take turns, so that a slow minute on the machine hits them all alike. */
async function measure(contenders: Contender[], load: Load): Promise<Map<Contender, Result>> {
  console.error(`Measuring: ${load.name}`);
  const runs = new Map(contenders.map((contender) => [contender, [] as Result[]]));
  for (let run = 0; run < RUNS; run++) {
    for (const [contender, results] of runs) results.push(await runOnce(contender, load));
  }
  const medians = new Map<Contender, Result>();
  for (const [contender, results] of runs) {
    const { time } = results.sort((a, b) => a.time - b.time)[Math.floor(RUNS / 2)];
    const fault = results.find((result) => result.fault)?.fault;
    const { alert } = contender;
    const counts = load.gap && alert && !fault;
    const drawn = counts ? await inApp(contender, (app) => countDrawn(app, alert)) : load.count;
    medians.set(contender, { time, fault, drawn: drawn < load.count ? drawn : undefined });
  }
  return medians;
}

function cell({ time, fault, drawn }: Result): string {
  const note = fault ?? (drawn === undefined ? '' : `draws ${drawn}`);
  return Number.isNaN(time) ? note : `${Math.round(time)} ms${note && ` (${note})`}`;
}

const times = (ratio: number): string => `${+ratio.toFixed(2)}×`;
const milliseconds = (time: number): string => `${Math.round(time)} ms`;

/** `values` are those of the plain and the collapsed stack. */
function targetRow(
  name: string,
  beside: string,
  values: number[],
  most: number,
  format: (value: number) => string,
): string[] {
  return [name, beside, ...values.map(format), format(most), verdict(Math.max(...values), most)];
}

const results = new Map<Load, Map<Contender, Result>>();
for (const load of LOADS) results.set(load, await measure(CONTENDERS, load));
results.set(TEN_THOUSAND, await measure(STACKS, TEN_THOUSAND));
const growths: number[] = [];
const waits: number[] = [];
for (const stack of STACKS) {
  growths.push(await inApp(stack, heapGrowth));
  waits.push(await inApp(stack, (app) => longestWait(app, stack.alert!)));
}

const resultOf = (load: Load, contender: Contender): Result => results.get(load)!.get(contender)!;
/** A ratio to a faulty run is NaN, which holds no target. */
const costOf = (load: Load, contender: Contender): number => {
  const { time, fault } = resultOf(load, contender);
  return fault ? NaN : time;
};
const baseOf = (contender: Contender): Contender => (STACKS.includes(contender) ? NGRX : NOTHING);

function print(text: string): void {
  console.log(`${text}\n`);
}

print(
  `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, median of ${RUNS} runs`,
);
print(
  table([
    ['Library', ...ROOTS.map((root) => `Added, ${root} app`), ...LOADS.map(({ name }) => name)],
    ...CONTENDERS.map((contender) => [
      contender.name,
      ...ROOTS.map((root) => kilobytes(addedBytes(contender, baseOf(contender), root))),
      ...LOADS.map((load) => cell(resultOf(load, contender))),
    ]),
  ]),
);
print(
  table([
    ['Measure', 'Beside', 'Plain', 'Collapsed', 'At most', 'Result'],
    ...LOADS.map((load) => {
      const ratios = STACKS.map((stack) => costOf(load, stack) / costOf(load, load.beside));
      return targetRow(load.name, load.beside.name, ratios, load.target, times);
    }),
    ...ROOTS.map((root) => {
      const peer = addedBytes(TOASTR, NOTHING, root);
      const ratios = STACKS.map((stack) => addedBytes(stack, NGRX, root) / peer);
      const target = [`${times(SIZE_TARGET)}, plain`, verdict(ratios[0], SIZE_TARGET)];
      return [`Added, ${root} app`, TOASTR.name, ...ratios.map(times), ...target];
    }),
    targetRow(
      TEN_THOUSAND.name,
      `Our ${THOUSAND.name}`,
      STACKS.map((stack) => costOf(TEN_THOUSAND, stack) / costOf(THOUSAND, stack)),
      12,
      times,
    ),
    targetRow('Longest wait in the stream', '', waits, 100, milliseconds),
    targetRow('Heap growth', '', growths, 1e6, kilobytes),
  ]),
);
print(await setUpSizesTable());
print(await coldAlertTable(browser, RUNS));
print(await errorBodiesTable(browser, RUNS));
print(await waitingWritesTable(browser, RUNS));
print(await formMarksTable(browser, RUNS));
await browser.close();
