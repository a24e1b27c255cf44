import { type ChildProcess, execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { findProgram } from '../engines/engine';
import type { Desktop } from './desktop';

/** Orca has finished once its log is still for this many ms. Orca 48 logs every 2 s when idle. */
const QUIET_TIME = 1000;
const POLL_INTERVAL = 100;
const SPEECH = /SPEECH OUTPUT: '(.*?)'\s*(?:voice=|\{|None|$)/gm;

/** Orca runs this at its start. */
const CUSTOMIZATIONS = `
import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.sayAllOnLoad = False
orca.settings.pageSummaryOnLoad = False
`;

/** The real Orca, heard through its log. */
export class Orca {
  /** Where in the log the speech begins that has not been returned yet. */
  private offset = 0;
  private readonly log: string;
  private readonly process: ChildProcess;
  private output = '';

  constructor(private readonly desktop: Desktop) {
    this.log = join(desktop.home, 'orca.log');
    desktop.write('.local/share/orca/orca-customizations.py', CUSTOMIZATIONS);
    this.process = desktop.start('orca', [
      '--disable',
      'braille,key-echo',
      '--debug-file',
      this.log,
    ]);
    for (const stream of [this.process.stdout!, this.process.stderr!])
      stream.on('data', (text) => (this.output += text));
  }

  async started() {
    const hasEnded = () => (this.process.exitCode ?? this.process.signalCode) !== null;
    await expect.poll(() => hasEnded() || this.speech().includes('Screen reader on')).toBe(true);
    if (hasEnded()) throw new Error(`Orca did not start:\n${this.output}`);
  }

  /** An idle Orca does not notice a request to stop. */
  async stop() {
    if (this.process.kill('SIGKILL')) await once(this.process, 'exit');
  }

  /** Presses keys, by their X11 names, as a keyboard would: Orca gets them before the browser. */
  press(...keys: string[]) {
    return this.xdotool('key', ...keys);
  }

  /** Clicks at a point of the screen. */
  click(x: number, y: number) {
    return this.xdotool('mousemove', `${Math.round(x)}`, `${Math.round(y)}`, 'click', '1');
  }

  /**
   * Waits until Orca has said each of these, and has then finished. Gives all that it said since
   * the last call. Orca moves focus itself, so assert focus after this.
   */
  async hear(...expected: (string | RegExp)[]) {
    for (const words of expected) {
      const speech = expect.poll(() => this.speech(), { intervals: [POLL_INTERVAL] });
      await (typeof words === 'string' ? speech.toContain(words) : speech.toMatch(words));
    }
    await this.quiet();
    const speech = this.speech();
    this.offset = statSync(this.log).size;
    return speech;
  }

  /** What Orca has said so far, since the last `hear`. */
  speech() {
    if (!existsSync(this.log)) return '';
    const entries = readFileSync(this.log).subarray(this.offset).toString();
    return [...entries.matchAll(SPEECH)].map(([, words]) => words.trim()).join(' ');
  }

  private async quiet() {
    for (let size = -1, stillFor = 0; stillFor < QUIET_TIME;) {
      await sleep(POLL_INTERVAL);
      const previous = size;
      size = statSync(this.log).size;
      stillFor = size === previous ? stillFor + POLL_INTERVAL : 0;
    }
  }

  private async xdotool(...args: string[]) {
    await promisify(execFile)(findProgram(['xdotool'], 'xdotool'), args, { env: this.desktop.env });
  }
}
