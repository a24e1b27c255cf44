import { ForbiddenException } from '@nestjs/common';
import type { NextFunction, Request, Response } from 'express';

/**
 * Refuses a change that another site's page asks for. `SameSite` keeps our cookie from such a
 * request, but a login needs none, and would sign the visitor in to the other site's account.
 */
export function sameOriginOnly(request: Request, _response: Response, next: NextFunction): void {
  const site = request.get('sec-fetch-site');
  const origin = request.get('origin');
  // Browsers send `Sec-Fetch-Site` only to a secure origin, and other clients send neither.
  const isOurs = site
    ? site === 'same-origin'
    : origin === undefined || origin === `${request.protocol}://${request.host}`;
  const isRead = ['GET', 'HEAD', 'OPTIONS'].includes(request.method);
  next(isOurs || isRead ? undefined : new ForbiddenException('Another site cannot do this.'));
}
