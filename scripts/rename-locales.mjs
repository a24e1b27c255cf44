// Jest's preset for Angular takes only `.mjs` files in a package for modules.
import { readdirSync, renameSync } from 'node:fs';

const folder = new URL('../dist/lib/locales/', import.meta.url);
for (const file of readdirSync(folder).filter((each) => each.endsWith('.js'))) {
  renameSync(new URL(file, folder), new URL(file.replace(/js$/, 'mjs'), folder));
}
