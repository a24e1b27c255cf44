import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { ROOT } from './processes';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
];

/** Debian's command of this name is a script, and ending that would leave the browser running. */
const HEADLESS_SHELL = '/usr/lib/chromium/chromium-headless-shell';

const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);

const WINDOWS_APPS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((variable) =>
  ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((app) =>
    join(process.env[variable] ?? '/', app),
  ),
);

/** The environment in which Karma and Playwright find a browser, with no download step. */
export function browserEnvironment(): NodeJS.ProcessEnv {
  const chosen = process.env['CHROME_BIN'];
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_BIN names ${chosen}, which does not exist.`);
    return { CHROME_BIN: chosen };
  }
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const installed = [...onPath, ...MAC_APPS, ...WINDOWS_APPS].find(existsSync);
  if (installed) return { CHROME_BIN: installed };
  if (process.platform === 'linux' && process.arch === 'x64') return unpackChromium();
  throw new Error('No browser was found. Install Chrome, Chromium or Edge, or set CHROME_BIN.');
}

/** The same, but Debian's headless shell comes first. With no toolbar to draw, it is faster. */
export function fastBrowserEnvironment(): NodeJS.ProcessEnv {
  const usesShell = !process.env['CHROME_BIN'] && existsSync(HEADLESS_SHELL);
  return usesShell ? { CHROME_BIN: HEADLESS_SHELL } : browserEnvironment();
}

/** `@sparticuz/chromium` holds a headless Chromium with the libraries and fonts that it needs. */
function unpackChromium(): NodeJS.ProcessEnv {
  const home = join(ROOT, 'node_modules/.cache/chromium');
  const browser = join(home, 'chromium');
  const fontConfig = join(home, 'fonts.conf');
  const read = (archive: string): Buffer =>
    brotliDecompressSync(readFileSync(join(ROOT, 'node_modules/@sparticuz/chromium/bin', archive)));

  if (!existsSync(browser)) {
    mkdirSync(home, { recursive: true });
    for (const archive of ['al2023', 'fonts', 'swiftshader']) {
      execFileSync('tar', ['-x', '-C', home], { input: read(`${archive}.tar.br`) });
    }
    writeFileSync(
      fontConfig,
      `<fontconfig><dir>${home}/fonts</dir><cachedir>${home}/font-cache</cachedir></fontconfig>`,
    );
    writeFileSync(browser, read('chromium.br'), { mode: 0o755 });
  }
  return { CHROME_BIN: browser, LD_LIBRARY_PATH: join(home, 'lib'), FONTCONFIG_FILE: fontConfig };
}
