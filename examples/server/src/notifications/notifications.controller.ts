import { Body, Controller, Delete, Get, HttpCode, Patch, Post, UseGuards } from '@nestjs/common';
import { ApiCookieAuth, ApiQuery } from '@nestjs/swagger';
import { Paginate, Paginated, PaginatedSwaggerDocs, PaginateQuery } from 'nestjs-paginate';
import { CurrentUser } from '../auth/auth.guard';
import { IdParam } from '../http/id-param';
import { User } from '../users/user.entity';
import { InboxUserGuard } from './inbox-user.guard';
import { NotificationDto, ReadDto } from './notification.dto';
import { Notification } from './notification.entity';
import { BY_CURSOR, BY_PAGE, NotificationsService } from './notifications.service';

@ApiCookieAuth()
@UseGuards(InboxUserGuard)
@Controller('notifications')
export class NotificationsController {
  constructor(private readonly notifications: NotificationsService) {}

  @Get()
  @PaginatedSwaggerDocs(Notification, BY_PAGE)
  byPage(
    @CurrentUser() user: User,
    @Paginate() query: PaginateQuery,
  ): Promise<Paginated<Notification>> {
    return this.notifications.list(user.id, query);
  }

  @Get('cursor')
  @PaginatedSwaggerDocs(Notification, BY_CURSOR)
  @ApiQuery({ name: 'cursor', required: false, description: 'From `links.next`' })
  byCursor(
    @CurrentUser() user: User,
    @Paginate() query: PaginateQuery,
  ): Promise<Paginated<Notification>> {
    return this.notifications.list(user.id, query, BY_CURSOR);
  }

  @Get('unread-count')
  async unreadCount(@CurrentUser() user: User): Promise<{ count: number }> {
    return { count: await this.notifications.countUnread(user.id) };
  }

  @Post()
  create(@CurrentUser() user: User, @Body() notification: NotificationDto): Promise<Notification> {
    return this.notifications.create(user.id, notification);
  }

  @Post('read-all')
  @HttpCode(204)
  readAll(@CurrentUser() user: User): Promise<void> {
    return this.notifications.readAll(user.id);
  }

  @Patch(':id')
  setRead(
    @CurrentUser() user: User,
    @IdParam(Number.MAX_SAFE_INTEGER) id: number,
    @Body() { read }: ReadDto,
  ): Promise<Notification> {
    return this.notifications.setRead(user.id, id, read);
  }

  @Delete(':id')
  @HttpCode(204)
  remove(@CurrentUser() user: User, @IdParam(Number.MAX_SAFE_INTEGER) id: number): Promise<void> {
    return this.notifications.remove(user.id, id);
  }
}
