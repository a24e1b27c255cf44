import { Controller, Get, Query, Req, UseGuards } from '@nestjs/common';
import { ApiCookieAuth, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { CurrentUser } from '../auth/auth.guard';
import { User } from '../users/user.entity';
import { InboxUserGuard } from './inbox-user.guard';
import { Notification } from './notification.entity';
import { NotificationsService } from './notifications.service';
import {
  ElementsShape,
  Page,
  PageMetaShape,
  toElements,
  toPageMeta,
  toTypeormPaginate,
  TypeormPaginateShape,
} from './page-shapes';
import {
  ElementsQuery,
  FilterQuery,
  PageMetaQuery,
  TypeormPaginateQuery,
} from './paging-adapters.dto';

function filtersOf({ search, type, read }: FilterQuery): Record<string, string> {
  return { ...(search && { search }), ...(type && { type }), ...(read && { read }) };
}

/** The same list in three more conventions, to try the inbox against. A real app needs one. */
@ApiTags('Notifications')
@ApiCookieAuth()
@UseGuards(InboxUserGuard)
@Controller('notifications')
export class PagingAdaptersController {
  constructor(private readonly notifications: NotificationsService) {}

  @Get('typeorm-paginate')
  async typeormPaginate(
    @CurrentUser() user: User,
    @Query() query: TypeormPaginateQuery,
    @Req() request: Request,
  ): Promise<TypeormPaginateShape<Notification>> {
    const page = await this.load(user, query, query.page, query.limit, ['id', 'DESC']);
    return toTypeormPaginate(page, request.path, filtersOf(query));
  }

  @Get('page-meta')
  async pageMeta(
    @CurrentUser() user: User,
    @Query() query: PageMetaQuery,
  ): Promise<PageMetaShape<Notification>> {
    return toPageMeta(await this.load(user, query, query.page, query.take, ['id', query.order]));
  }

  @Get('elements')
  async elements(
    @CurrentUser() user: User,
    @Query() query: ElementsQuery,
  ): Promise<ElementsShape<Notification>> {
    const { pageNumber, pageSize, sortCol, sortDir } = query;
    return toElements(await this.load(user, query, pageNumber, pageSize, [sortCol, sortDir]));
  }

  private async load(
    user: User,
    query: FilterQuery,
    page: number,
    limit: number,
    sort: [column: string, direction: string],
  ): Promise<Page<Notification>> {
    const { search, ...filter } = filtersOf(query);
    const { data, meta } = await this.notifications.list(user.id, {
      path: '',
      page,
      limit,
      sortBy: [sort],
      search,
      filter,
    });
    return {
      rows: data,
      number: page,
      size: meta.itemsPerPage,
      totalRows: meta.totalItems ?? 0,
      totalPages: meta.totalPages ?? 0,
    };
  }
}
