import { ApiProperty } from '@nestjs/swagger';
import { Column, DeleteDateColumn, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';
import { textKey } from '../database/text-key';

@Entity('users')
export class User {
  @ApiProperty()
  @PrimaryGeneratedColumn()
  id!: number;

  @ApiProperty()
  @Column()
  name!: string;

  /** A deleted user's address is free for someone else. */
  @ApiProperty()
  @Column()
  @Index({ unique: true, where: '"deletedAt" IS NULL' })
  email!: string;

  @ApiProperty({ description: 'Empty if there is none.' })
  @Column({ default: '' })
  phone!: string;

  @ApiProperty()
  @Column()
  createdAt!: Date;

  @Column({ type: 'varchar', nullable: true, select: false })
  passwordHash?: string | null;

  @Column({ default: '', select: false })
  nameKey?: string;

  @Column({ default: '', select: false })
  emailKey?: string;

  @DeleteDateColumn({ select: false })
  deletedAt?: Date;
}

/** Adds the keys that a name and an email are sorted and searched by. */
export function withUserKeys<T extends Partial<User>>(user: T): T {
  const { name, email } = user;
  return {
    ...user,
    ...(name !== undefined && { nameKey: textKey(name) }),
    ...(email !== undefined && { emailKey: textKey(email) }),
  };
}
