import { pipeline } from 'node:stream/promises';
import { BadRequestException, Controller, Get, Logger, Req, Res, UseGuards } from '@nestjs/common';
import { ApiCookieAuth, ApiProduces, ApiQuery, ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { firstValueFrom, fromEvent, merge, share, timer } from 'rxjs';
import { CurrentUser } from '../auth/auth.guard';
import { readSessionCookie } from '../auth/session-cookie';
import { SessionsService } from '../auth/sessions.service';
import { User } from '../users/user.entity';
import { InboxUserGuard } from './inbox-user.guard';
import { NotificationsService } from './notifications.service';

const BATCH_SIZE = 200;
const RECONNECT_MS = 1000;
// Proxies close a connection that stays silent.
const HEARTBEAT_MS = 15_000;

function lastEventId(request: Request): number | undefined {
  // The header wins: an EventSource updates it on each reconnect, but keeps its first URL.
  const id = request.get('last-event-id') ?? request.query.lastEventId;
  if (id === undefined || id === '') return undefined;
  if (typeof id === 'string' && /^\d+$/.test(id)) return Number(id);
  throw new BadRequestException('The last event id must be a whole number.');
}

@ApiTags('Notifications')
@ApiCookieAuth()
@UseGuards(InboxUserGuard)
@Controller('notifications/stream')
export class NotificationStreamController {
  constructor(
    private readonly notifications: NotificationsService,
    private readonly sessions: SessionsService,
  ) {}

  @Get()
  @ApiProduces('text/event-stream')
  @ApiQuery({ name: 'lastEventId', required: false, type: Number })
  async stream(
    @CurrentUser() user: User,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    const resumeId = lastEventId(request);
    const newestId = await this.notifications.newestId(user.id);
    response.writeHead(200, {
      'content-type': 'text/event-stream; charset=utf-8',
      'cache-control': 'no-store, no-transform',
      'x-accel-buffering': 'no',
    });
    response.write(`retry: ${String(RECONNECT_MS)}\n\n`);
    if (resumeId === undefined)
      response.write(`event: ready\nid: ${String(newestId)}\ndata: {}\n\n`);

    // An id from before a database reset would otherwise mute the stream.
    const afterId = Math.min(resumeId ?? newestId, newestId);
    await pipeline(this.events(user.id, afterId, response), response).catch(
      (error: unknown): void => {
        // A client that leaves is how a stream normally ends.
        if ((error as NodeJS.ErrnoException).code !== 'ERR_STREAM_PREMATURE_CLOSE')
          Logger.error(error);
      },
    );
  }

  /**
   * Replayed and live events both come from the table, after the last id that was sent, so there
   * is no seam at which one could be lost or doubled. An arrival only wakes the loop.
   */
  private async *events(
    userId: number,
    afterId: number,
    response: Response,
  ): AsyncGenerator<string> {
    const token = readSessionCookie(response.req);
    const wakeUps = merge(
      this.notifications.arrivals(userId),
      this.sessions.closing(token),
      timer(HEARTBEAT_MS),
      fromEvent(response, 'close').pipe(share()),
    );
    let lastId = afterId;
    while (!response.destroyed) {
      // Listen before reading, or a row that arrives during the read would wake nobody.
      const wokenUp = firstValueFrom(wakeUps);
      const batch = await this.notifications.listAfter(userId, lastId, BATCH_SIZE);
      // A stream must not outlive its login.
      if (!(await this.sessions.findUser(token))) return;

      for (const notification of batch) {
        lastId = notification.id;
        yield `id: ${String(lastId)}\ndata: ${JSON.stringify(notification)}\n\n`;
      }
      if (batch.length === 0) yield ': heartbeat\n\n';
      if (batch.length < BATCH_SIZE) await wokenUp;
    }
  }
}
