import { CanActivate, ConflictException, ExecutionContext, Injectable } from '@nestjs/common';
import type { Response } from 'express';
import type { SignedInRequest } from '../auth/auth.guard';

/**
 * All of a browser's tabs send one cookie, so a tab may still show a user who has signed out. Each
 * answer names its user, and a request that was meant for another is refused.
 */
@Injectable()
export class InboxUserGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const { user, query } = context.switchToHttp().getRequest<SignedInRequest>();
    const id = String(user.id);
    context.switchToHttp().getResponse<Response>().setHeader('x-inbox-user', id);
    if ((query.inboxUser ?? id) !== id) throw new ConflictException('Someone else has signed in.');
    return true;
  }
}
