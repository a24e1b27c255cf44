import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { DataSourceOptions } from 'typeorm';
import { settings } from '../settings';
import { WidenNotificationIds1798675200000 } from './widen-notification-ids';

// Cursor paging calls FLOOR(), and the old implementation logs a warning for every row.
const sqlJsConfig = { useOldExtensionFunctions: false };

export function databaseOptions(): DataSourceOptions {
  const { databaseUrl, databaseFile } = settings;
  if (databaseUrl) {
    const migrations = [WidenNotificationIds1798675200000];
    return { type: 'postgres', url: databaseUrl, parseInt8: true, migrations, migrationsRun: true };
  }
  if (databaseFile === ':memory:') return { type: 'sqljs', sqlJsConfig };

  mkdirSync(dirname(databaseFile), { recursive: true });
  return {
    type: 'sqljs',
    sqlJsConfig,
    location: databaseFile,
    autoSave: true,
    // TypeORM's own save writes in place and asynchronously: two saves can overlap, and a kill
    // leaves half a file.
    autoSaveCallback: (bytes: Uint8Array): void => {
      writeFileSync(`${databaseFile}.tmp`, bytes, { mode: 0o600 });
      renameSync(`${databaseFile}.tmp`, databaseFile);
    },
  };
}
