import { createHash, randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { filter, Observable, Subject } from 'rxjs';
import { LessThan, MoreThan, Repository } from 'typeorm';
import { User } from '../users/user.entity';
import { Session } from './session.entity';

const LIFETIME_MS = 7 * 86_400_000;

function hash(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

@Injectable()
export class SessionsService {
  private readonly closedTokens = new Subject<string>();

  constructor(@InjectRepository(Session) private readonly sessions: Repository<Session>) {}

  async open(user: User): Promise<{ token: string; expiresAt: Date }> {
    const token = randomBytes(32).toString('base64url');
    const expiresAt = new Date(Date.now() + LIFETIME_MS);
    await this.sessions.delete({ expiresAt: LessThan(new Date()) });
    await this.sessions.insert({ tokenHash: hash(token), user: { id: user.id }, expiresAt });
    return { token, expiresAt };
  }

  async findUser(token: string | undefined): Promise<User | null> {
    if (!token) return null;
    const session = await this.sessions.findOne({
      where: { tokenHash: hash(token), expiresAt: MoreThan(new Date()) },
      relations: { user: true },
    });
    return session?.user ?? null;
  }

  async close(token: string | undefined): Promise<void> {
    if (!token) return;
    await this.sessions.delete({ tokenHash: hash(token) });
    this.closedTokens.next(token);
  }

  async closeAllOf(userId: number): Promise<void> {
    await this.sessions.delete({ user: { id: userId } });
  }

  /** Emits when this session is closed. */
  closing(token: string | undefined): Observable<unknown> {
    return this.closedTokens.pipe(filter((closed) => closed === token));
  }
}
