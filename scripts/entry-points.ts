import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './processes';

export interface EntryPoint {
  /** Such as `ngrx-alerts/dialog`. */
  name: string;
  /** The path of its built declarations. */
  types: string;
}

/** The entry points that `package.json` promises, as `npm run build` left them. */
export function builtEntryPoints(): EntryPoint[] {
  const { name, exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  return Object.entries<{ types?: string }>(exports).flatMap(([path, { types }]) => {
    // The locales share one pattern, and each exports only its table.
    if (!types || path.includes('*')) return [];
    if (!existsSync(join(ROOT, types))) throw new Error(`${types} is missing. Run npm run build.`);
    return [{ name: name + path.slice(1), types: join(ROOT, types) }];
  });
}

/** Compiler `paths` that lead each package name to the build, and not to the sources. */
export function builtPaths(): Record<string, string[]> {
  return {
    ...Object.fromEntries(builtEntryPoints().map(({ name, types }) => [name, [types]])),
    'ngrx-alerts/locales/*': [join(ROOT, 'dist/lib/locales/*.d.ts')],
  };
}
