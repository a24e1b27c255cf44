// This file is JavaScript because it runs before anything that could run TypeScript is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Installs a package's dependencies, unless those of this very lock file are there.
 * @param {string} folder
 * @returns {void}
 */
function install(folder) {
  const cwd = join(root, folder);
  const stamp = join(cwd, 'node_modules', '.installed-lock');
  const lock = createHash('sha256')
    .update(readFileSync(join(cwd, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;

  console.log(`Installing the dependencies of ${join(folder, 'package.json')}…`);
  // npm is a .cmd file on Windows, which only a shell can run.
  const { status } = spawnSync('npm ci --include=dev', { cwd, stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, lock);
}

for (const folder of ['.', 'examples/server', ...process.argv.slice(2)]) install(folder);
