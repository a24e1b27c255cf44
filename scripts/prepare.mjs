// npm runs this on each install in the checkout too, where nothing needs the build. It is needed
// for a tarball, and in the temporary clone that npm makes to install from a git URL.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';

const { npm_command: command = '', INIT_CWD: startedIn = '.' } = process.env;
const inCheckout = (realpathSync(startedIn) + sep).startsWith(realpathSync('.') + sep);

if (['pack', 'publish'].includes(command) || !inCheckout) {
  // The output goes to stderr, so that `npm pack` prints only the name of the tarball.
  const { status } = spawnSync('npm run build', { stdio: ['ignore', 2, 2], shell: true });
  process.exit(status ?? 1);
}
