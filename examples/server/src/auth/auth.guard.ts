import {
  CanActivate,
  createParamDecorator,
  CustomDecorator,
  ExecutionContext,
  Injectable,
  SetMetadata,
  UnauthorizedException,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request, Response } from 'express';
import { User } from '../users/user.entity';
import { readSessionCookie } from './session-cookie';
import { SessionsService } from './sessions.service';

export type SignedInRequest = Request & { user: User };

const PUBLIC = Symbol('public');

/** Every route needs a login, unless it or its controller has this. */
export function Public(): CustomDecorator<symbol> {
  return SetMetadata(PUBLIC, true);
}

export const CurrentUser = createParamDecorator(
  (_: unknown, context): User => context.switchToHttp().getRequest<SignedInRequest>().user,
);

@Injectable()
export class AuthGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly sessions: SessionsService,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const targets = [context.getHandler(), context.getClass()];
    if (this.reflector.getAllAndOverride<true | undefined>(PUBLIC, targets)) return true;

    // The answer depends on who is signed in, so no cache may give it to the next user.
    context.switchToHttp().getResponse<Response>().setHeader('cache-control', 'no-store');
    const request = context.switchToHttp().getRequest<SignedInRequest>();
    const user = await this.sessions.findUser(readSessionCookie(request));
    if (!user) throw new UnauthorizedException('Sign in to continue.');
    request.user = user;
    return true;
  }
}
