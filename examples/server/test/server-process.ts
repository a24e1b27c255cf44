import { ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** The built server, running as its own process on a free loopback port. */
export class ServerProcess {
  private constructor(
    readonly url: string,
    private readonly child: ChildProcess,
  ) {}

  static async start(env: Record<string, string> = {}): Promise<ServerProcess> {
    const child = spawn(process.execPath, [join(__dirname, '../main.js')], {
      // Not the caller's environment: its DATABASE_URL may name a database that matters.
      env: { PORT: '0', DATABASE_FILE: ':memory:', ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const closed = once(child, 'close');
    let errors = '';
    child.stderr.on('data', (chunk: Buffer) => (errors += chunk.toString()));
    process.once('exit', () => child.kill());
    for await (const line of createInterface(child.stdout)) {
      const url = /listening on (\S+)/.exec(line)?.[1];
      if (!url) continue;
      child.stderr.pipe(process.stderr);
      return new ServerProcess(url, child);
    }
    await closed;
    throw new Error(`The server did not start: ${errors}`);
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    if (this.child.kill(signal)) await once(this.child, 'exit');
  }
}
