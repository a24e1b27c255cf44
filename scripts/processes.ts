import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const NG = 'node_modules/@angular/cli/bin/ng.js';
export const PLAYWRIGHT_CLI = 'node_modules/@playwright/test/cli.js';
export const TSC = 'node_modules/typescript/bin/tsc';
export const SERVER_TSC = 'examples/server/node_modules/typescript/bin/tsc';
export const BUILD_SERVER = [
  SERVER_TSC,
  '-p',
  'examples/server',
  '--incremental',
  '--tsBuildInfoFile',
  'examples/server/dist/.tsbuildinfo',
];

/** The environment for an Angular build whose types another command checks. */
export const NO_TYPE_CHECK = { NG_BUILD_TYPE_CHECK: 'false' };

export interface RunOptions {
  cwd?: string;
  /** The path of another Node.js than this one. */
  node?: string;
  env?: NodeJS.ProcessEnv;
  /** Gets the output, in place of the terminal. */
  onOutput?: (text: string) => void;
}

const running = new Set<ChildProcess>();

process.on('exit', () => running.forEach((child) => child.kill()));

/** Ends this process, and with it its children, on Ctrl+C or a request to stop. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));
}

/** Starts a Node.js program that ends with this process. No shell stands in between to orphan it. */
export function startNode(
  args: string[],
  { cwd = ROOT, node = process.execPath, env, onOutput }: RunOptions = {},
): ChildProcess {
  const child = spawn(node, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const write = onOutput ?? ((text: string) => process.stdout.write(text));
  child.stdout.setEncoding('utf8').on('data', write);
  child.stderr.setEncoding('utf8').on('data', write);
  running.add(child);
  child.on('exit', () => running.delete(child));
  return child;
}

/** Runs a Node.js program to its end, and tells whether it succeeded. */
export async function runNode(args: string[], options?: RunOptions): Promise<boolean> {
  const [code] = await once(startNode(args, options), 'close');
  return code === 0;
}
