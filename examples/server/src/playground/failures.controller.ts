import {
  BadRequestException,
  Controller,
  ForbiddenException,
  Get,
  GoneException,
  HttpCode,
  HttpStatus,
  NotFoundException,
  Param,
  Post,
  Put,
  Req,
  Res,
  ServiceUnavailableException,
  UnauthorizedException,
} from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Public } from '../auth/auth.guard';
import { FieldErrorsException } from '../http/field-errors';
import { translate } from '../language/translate';

/** Each route fails on purpose, in one of the ways that real servers do. */
@Public()
@ApiTags('Playground')
@Controller('playground')
export class FailuresController {
  private recovered = false;
  private readonly refusedSaves = new Set<string>();

  @Get('bad-request')
  badRequest(): never {
    throw new BadRequestException('The bucket is not empty. Delete its files first.');
  }

  @Get('validation')
  validation(): never {
    throw new FieldErrorsException(HttpStatus.UNPROCESSABLE_ENTITY, [
      { field: 'email', message: 'Email must be a valid address.' },
      { field: 'password', message: 'Password must have 8 to 200 characters.' },
    ]);
  }

  @Get('unauthorized')
  unauthorized(): never {
    throw new UnauthorizedException();
  }

  @Get('forbidden')
  forbidden(): never {
    throw new ForbiddenException();
  }

  @Get('not-found')
  notFound(): never {
    throw new NotFoundException();
  }

  @Get('rate-limited')
  rateLimited(@Res() response: Response): void {
    response
      .status(429)
      .set('retry-after', '30')
      .json({ statusCode: 429, message: 'Too Many Requests' });
  }

  /** Made-up internals, of the kind that a client must keep off the screen. */
  @Get('server-error')
  serverError(@Res() response: Response): void {
    response.status(500).json({
      statusCode: 500,
      message: 'QueryFailedError: relation "orders" does not exist',
      query: 'SELECT * FROM orders WHERE customer_id = $1',
      stack: 'QueryFailedError\n    at OrdersService.list (src/orders.service.ts:42:11)',
    });
  }

  @Get('maintenance')
  maintenance(@Req() request: Request, @Res() response: Response): void {
    response
      .status(503)
      .type('application/problem+json')
      .json({
        type: 'https://example.com/problems/maintenance',
        status: 503,
        title: translate(request, 'Down for maintenance'),
        detail: translate(
          request,
          'We are upgrading the database and will be back in a few minutes.',
        ),
      });
  }

  @Get('failed-download')
  failedDownload(): never {
    throw new GoneException('This report has expired. Export it again.');
  }

  @Get('dropped')
  dropped(@Req() request: Request): void {
    request.socket.destroy();
  }

  /** Refuses the first try of each save, so that Retry has something to mend. */
  @Put('second-try/:save')
  @HttpCode(204)
  secondTry(@Param('save') save: string): void {
    if (this.refusedSaves.delete(save)) return;
    this.refusedSaves.add(save);
    throw new ServiceUnavailableException();
  }

  @Get('flaky')
  flaky(): { ok: true } {
    if (!this.recovered) throw new ServiceUnavailableException();
    return { ok: true };
  }

  @Post('flaky/recover')
  @HttpCode(204)
  recover(): void {
    this.recovered = true;
  }

  @Post('flaky/break')
  @HttpCode(204)
  break(): void {
    this.recovered = false;
  }
}
