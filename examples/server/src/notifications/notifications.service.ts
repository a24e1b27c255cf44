import { Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  FilterOperator,
  PaginateConfig,
  Paginated,
  PaginateQuery,
  PaginationType,
} from 'nestjs-paginate';
import { filter, Observable, Subject } from 'rxjs';
import { MoreThan, Repository } from 'typeorm';
import { paginateSafely } from '../http/paginate-safely';
import { toDatabaseFilter } from './notification-filter';
import { NotificationDto } from './notification.dto';
import { Notification, withSearchKey } from './notification.entity';

export const BY_PAGE: PaginateConfig<Notification> = {
  sortableColumns: ['id', 'createdAt', 'type', 'title'],
  searchableColumns: ['searchKey'],
  filterableColumns: { type: [FilterOperator.EQ], read: [FilterOperator.EQ] },
  defaultSortBy: [['id', 'DESC']],
};

export const BY_CURSOR: PaginateConfig<Notification> = {
  ...BY_PAGE,
  // A cursor is built from the sort column, which must be a unique number.
  sortableColumns: ['id'],
  paginationType: PaginationType.CURSOR,
};

const NOT_FOUND = 'This notification does not exist.';

/** Every method takes the owner's id, so another user's row looks like one that is not there. */
@Injectable()
export class NotificationsService {
  private readonly recipients = new Subject<number>();
  private lastInsert: Promise<unknown> = Promise.resolve();

  constructor(
    @InjectRepository(Notification) private readonly notifications: Repository<Notification>,
  ) {}

  list(userId: number, query: PaginateQuery, paging = BY_PAGE): Promise<Paginated<Notification>> {
    const filtered = { ...query, filter: toDatabaseFilter(query.filter) };
    const own = this.notifications.createQueryBuilder('notification').where({ userId });
    return paginateSafely(filtered, own, paging);
  }

  listAfter(userId: number, id: number, take: number): Promise<Notification[]> {
    return this.notifications.find({
      where: { userId, id: MoreThan(id) },
      order: { id: 'ASC' },
      take,
    });
  }

  async newestId(userId: number): Promise<number> {
    return (await this.notifications.maximum('id', { userId })) ?? 0;
  }

  countUnread(userId: number): Promise<number> {
    return this.notifications.countBy({ userId, read: false });
  }

  /** Emits whenever this user gets a notification. */
  arrivals(userId: number): Observable<unknown> {
    return this.recipients.pipe(filter((recipient) => recipient === userId));
  }

  async create(
    userId: number,
    { type, title, text, link = null }: NotificationDto,
  ): Promise<Notification> {
    // One at a time: if id 8 were committed before id 7, a stream would move past 7 for good.
    const insert = this.lastInsert.then(() =>
      this.notifications.save(
        withSearchKey({ userId, type, title, text, link, createdAt: new Date(), read: false }),
      ),
    );
    this.lastInsert = Promise.allSettled([insert]).then(() => undefined);
    const { id, createdAt, read } = await insert;
    this.recipients.next(userId);
    const created = this.notifications.create({ type, title, text, link, createdAt, read });
    // TypeORM makes a string of a new `bigint` id, although the driver reads it as a number.
    return Object.assign(created, { id: Number(id) });
  }

  async setRead(userId: number, id: number, read: boolean): Promise<Notification> {
    await this.notifications.update({ userId, id }, { read });
    const notification = await this.notifications.findOneBy({ userId, id });
    if (!notification) throw new NotFoundException(NOT_FOUND);
    return notification;
  }

  async readAll(userId: number): Promise<void> {
    await this.notifications.update({ userId, read: false }, { read: true });
  }

  async remove(userId: number, id: number): Promise<void> {
    const { affected } = await this.notifications.delete({ userId, id });
    if (!affected) throw new NotFoundException(NOT_FOUND);
  }
}
