import { ApiProperty } from '@nestjs/swagger';
import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';
import { textKey } from '../database/text-key';
import { settings } from '../settings';

export const NOTIFICATION_TYPES = ['success', 'info', 'warning', 'danger'] as const;
export type NotificationType = (typeof NOTIFICATION_TYPES)[number];

@Entity('notifications')
@Index(['userId', 'id'])
export class Notification {
  /** A cursor multiplies it by 10,000, which overflows PostgreSQL's `integer` from 214,749. */
  @ApiProperty({ description: 'Increases, and is never used twice' })
  @PrimaryGeneratedColumn({ type: settings.databaseUrl ? 'bigint' : 'integer' })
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

  @ApiProperty({ type: String, nullable: true, description: 'The page that it is about' })
  @Column({ type: 'varchar', nullable: true })
  link!: string | null;

  @ApiProperty()
  @Column()
  createdAt!: Date;

  @ApiProperty()
  @Column()
  read!: boolean;

  @Column({ default: '', select: false })
  searchKey?: string;
}

/** Adds the key that the title and the text are searched by. */
export function withSearchKey<T extends Pick<Notification, 'title' | 'text'>>(
  notification: T,
): T & { searchKey: string } {
  return { ...notification, searchKey: textKey(`${notification.title} ${notification.text}`) };
}
