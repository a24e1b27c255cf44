import { HttpStatus, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { PaginateConfig, Paginated, PaginateQuery } from 'nestjs-paginate';
import { QueryFailedError, Repository } from 'typeorm';
import { SessionsService } from '../auth/sessions.service';
import { FieldErrorsException } from '../http/field-errors';
import { paginateSafely } from '../http/paginate-safely';
import { UserChangesDto, UserDto } from './user.dto';
import { User, withUserKeys } from './user.entity';

export const USER_PAGING: PaginateConfig<User> = {
  sortableColumns: ['id', 'name', 'email', 'createdAt'],
  searchableColumns: ['nameKey', 'emailKey'],
  defaultSortBy: [['id', 'ASC']],
};

const SORT_KEYS = { name: 'nameKey', email: 'emailKey' } as const;

/** The unique index decides: a check beforehand would let two parallel requests through. */
function explainTakenEmail(error: unknown): never {
  if (error instanceof QueryFailedError && /unique constraint/i.test(error.message)) {
    throw new FieldErrorsException(HttpStatus.CONFLICT, [
      { field: 'email', message: 'This email is already in use.' },
    ]);
  }
  throw error;
}

@Injectable()
export class UsersService {
  constructor(
    @InjectRepository(User) private readonly users: Repository<User>,
    private readonly sessions: SessionsService,
  ) {}

  list(query: PaginateQuery): Promise<Paginated<User>> {
    return paginateSafely(query, this.users.createQueryBuilder('user'), USER_PAGING, SORT_KEYS);
  }

  async get(id: number): Promise<User> {
    const user = await this.users.findOneBy({ id });
    if (!user) throw new NotFoundException('This user does not exist.');
    return user;
  }

  findCredentials(email: string): Promise<Pick<User, 'id' | 'passwordHash'> | null> {
    return this.users.findOne({ where: { email }, select: { id: true, passwordHash: true } });
  }

  async create({ name, email, phone }: UserDto, passwordHash?: string): Promise<User> {
    const { id } = await this.users
      .save(withUserKeys({ name, email, phone, passwordHash, createdAt: new Date() }))
      .catch(explainTakenEmail);
    return this.get(id);
  }

  async update(id: number, { name, email, phone }: UserChangesDto): Promise<User> {
    await this.get(id);
    // Only the given fields are written, so that another admin's change to the rest stays.
    await this.users.save({ ...withUserKeys({ name, email, phone }), id }).catch(explainTakenEmail);
    return this.get(id);
  }

  async remove(id: number): Promise<void> {
    await this.get(id);
    await this.users.softDelete(id);
  }

  async restore(id: number): Promise<User> {
    // The logins from before the deletion must not come back with the user.
    if (!(await this.users.existsBy({ id }))) await this.sessions.closeAllOf(id);
    await this.users.restore(id).catch(explainTakenEmail);
    return this.get(id);
  }
}
