import { ApiProperty } from '@nestjs/swagger';
import { Column, Entity, Index, PrimaryGeneratedColumn, VirtualColumn } from 'typeorm';

export const NOTIFICATION_TYPES = ['success', 'info', 'warning', 'danger'] as const;
export type NotificationType = (typeof NOTIFICATION_TYPES)[number];

@Entity('notifications')
@Index(['userId', 'id'])
export class Notification {
  @ApiProperty({ description: 'Increases, and is never used twice' })
  @PrimaryGeneratedColumn()
  id!: number;

  @Column({ select: false })
  userId!: number;

  @ApiProperty({ enum: NOTIFICATION_TYPES })
  @Column({ type: 'varchar' })
  type!: NotificationType;

  @ApiProperty()
  @Column()
  title!: string;

  @ApiProperty()
  @Column()
  text!: string;

  @ApiProperty()
  @Column()
  createdAt!: Date;

  @ApiProperty()
  @Column()
  read!: boolean;

  // Searching `text` itself binds a parameter `:text`, which breaks the `::text` casts in
  // nestjs-paginate's cursor query on PostgreSQL.
  @VirtualColumn({
    type: 'varchar',
    select: false,
    query: (): string => `"title" || ' ' || "text"`,
  })
  content?: string;
}
