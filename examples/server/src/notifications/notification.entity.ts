import { ApiProperty } from '@nestjs/swagger';
import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';
import { textKey } from '../database/text-key';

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

  @Column({ default: '', select: false })
  searchKey?: string;
}

/** Adds the key that the title and the text are searched by. */
export function withSearchKey<T extends Pick<Notification, 'title' | 'text'>>(
  notification: T,
): T & { searchKey: string } {
  return { ...notification, searchKey: textKey(`${notification.title} ${notification.text}`) };
}
