import { MigrationInterface, QueryRunner } from 'typeorm';

/**
 * For PostgreSQL. `synchronize` would change the type by dropping the column, and so give every row
 * a new id. TypeORM takes the order of migrations from the time that ends their names.
 */
export class WidenNotificationIds1798675200000 implements MigrationInterface {
  async up(database: QueryRunner): Promise<void> {
    await database.query('ALTER TABLE IF EXISTS notifications ALTER COLUMN id TYPE bigint');
    await database.query('ALTER SEQUENCE IF EXISTS notifications_id_seq AS bigint');
  }

  async down(database: QueryRunner): Promise<void> {
    await database.query('ALTER SEQUENCE notifications_id_seq AS integer');
    await database.query('ALTER TABLE notifications ALTER COLUMN id TYPE integer');
  }
}
