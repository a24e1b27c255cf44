import { Column, Entity, ManyToOne, PrimaryColumn } from 'typeorm';
import { User } from '../users/user.entity';

@Entity('sessions')
export class Session {
  /** A hash, so that a copy of the database signs nobody in. */
  @PrimaryColumn()
  tokenHash!: string;

  /** Null while the user is soft-deleted. */
  @ManyToOne(() => User, { nullable: false })
  user!: User | null;

  @Column()
  expiresAt!: Date;
}
