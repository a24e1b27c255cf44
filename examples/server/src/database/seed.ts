import { DataSource } from 'typeorm';
import { hashPassword } from '../auth/password';
import { Notification } from '../notifications/notification.entity';
import { User } from '../users/user.entity';
import { sampleNotifications } from './sample-notifications';
import { sampleUsers } from './sample-users';

// Both databases limit the number of parameters in one statement.
const ROWS_PER_INSERT = 200;

export async function seedIfEmpty(database: DataSource, notificationCount: number): Promise<void> {
  if (await database.manager.exists(User, { withDeleted: true })) return;

  const now = Date.now();
  const passwordHash = await hashPassword('demo-password');
  await database.transaction(async (manager): Promise<void> => {
    const demo = await manager.save(User, {
      name: 'Demo User',
      email: 'demo@example.com',
      passwordHash,
      createdAt: new Date(now),
    });
    await manager.insert(User, sampleUsers(now));

    const rows = sampleNotifications(demo.id, notificationCount, now);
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
