import { DataSource } from 'typeorm';
import { hashPassword } from '../auth/password';
import { Notification, withSearchKey } from '../notifications/notification.entity';
import { User, withUserKeys } from '../users/user.entity';
import { sampleNotifications } from './sample-notifications';
import { sampleUsers } from './sample-users';

// Both databases limit the number of parameters in one statement.
const ROWS_PER_INSERT = 200;

export async function seedIfEmpty(database: DataSource, notificationCount: number): Promise<void> {
  if (await database.manager.exists(User, { withDeleted: true })) return;

  const now = Date.now();
  const passwordHash = await hashPassword('demo-password');
  await database.transaction(async (manager): Promise<void> => {
    const demo = await manager.save(
      User,
      withUserKeys({
        name: 'Demo User',
        email: 'demo@example.com',
        passwordHash,
        createdAt: new Date(now),
      }),
    );
    await manager.insert(User, sampleUsers(now).map(withUserKeys));

    const rows = sampleNotifications(demo.id, notificationCount, now).map(withSearchKey);
    for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
      await manager
        .createQueryBuilder()
        .insert()
        .into(Notification)
        .values(rows.slice(start, start + ROWS_PER_INSERT))
        .updateEntity(false)
        .execute();
    }
  });
}

/** Gives their keys to rows that were written with none, as by an earlier version. */
export function fillMissingKeys(database: DataSource): Promise<void> {
  return database.transaction(async (manager): Promise<void> => {
    const users = await manager.find(User, { where: { nameKey: '' }, withDeleted: true });
    await manager.save(User, users.map(withUserKeys));
    const notifications = await manager.findBy(Notification, { searchKey: '' });
    await manager.save(Notification, notifications.map(withSearchKey), { chunk: ROWS_PER_INSERT });
  });
}
