import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { createWorkspace, findProgram } from '../engines/engine';

export type Desktop = Awaited<ReturnType<typeof startDesktop>>;

/** A display, a session bus, a window manager and a silent voice, all apart from the user's own. */
export async function startDesktop() {
  const workspace = createWorkspace();
  const { home } = workspace;
  const voice = join(home, 'speechd.sock');
  const env: Record<string, string> = {
    PATH: process.env['PATH']!,
    HOME: home,
    LANG: 'C.UTF-8',
    XDG_RUNTIME_DIR: home,
    ACCESSIBILITY_ENABLED: '1',
    GSETTINGS_BACKEND: 'memory',
    SPEECHD_ADDRESS: `unix_socket:${voice}`,
  };
  const start = (program: string, args: string[], debianPackage = program) =>
    workspace.start(findProgram([program], debianPackage), args, {
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
  const write = (path: string, text: string) => {
    mkdirSync(join(home, path, '..'), { recursive: true });
    writeFileSync(join(home, path), text);
  };

  const screen = '-displayfd 1 -nolisten tcp -noreset -screen 0 1280x900x24'.split(' ');
  env['DISPLAY'] = `:${await firstLine(start('Xvfb', screen, 'xvfb'))}`;
  env['DBUS_SESSION_BUS_ADDRESS'] = await firstLine(
    start('dbus-daemon', ['--session', '--nofork', '--print-address'], 'dbus-x11'),
  );
  await firstLine(start('openbox', ['--startup', 'echo ready']));

  write('.libao', 'default_driver=null\n');
  write('speechd/speechd.conf', 'AudioOutputMethod "libao"\nDefaultModule dummy\n');
  start('speech-dispatcher', ['-s', '-t0', '-C', join(home, 'speechd'), '-S', voice]);
  await expect.poll(() => existsSync(voice), 'The voice listens.').toBe(true);

  return { home, env, start, write, stop: workspace.stop };
}

async function firstLine({ stdout, stderr }: ChildProcess) {
  // A full pipe would stop the program.
  stderr!.resume();
  const [line] = await once(stdout!, 'data', { signal: AbortSignal.timeout(60_000) });
  return String(line).trim();
}
