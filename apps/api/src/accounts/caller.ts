import type { Player } from '@highball/protocol';
import {
  applyDecorators,
  createParamDecorator,
  Injectable,
  SetMetadata,
  type CanActivate,
  type ExecutionContext,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiSecurity } from '@nestjs/swagger';
import type { Request } from 'express';
import { Problem } from '../problem.js';
import { AccountsService } from './accounts.service.js';

const PUBLIC = Symbol('public');

export type RequestWithCaller = Request & { caller?: Player };

/** A route that needs no token. Every other route does. */
export function Public(): MethodDecorator & ClassDecorator {
  return applyDecorators(SetMetadata(PUBLIC, true), ApiSecurity({}), ApiSecurity('bearer'));
}

/** The token's holder. On a public route there may be none. */
export const Caller = createParamDecorator(
  (_: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<RequestWithCaller>().caller,
);

/** The token itself, on a route that needs one. */
export const Bearer = createParamDecorator((_: unknown, context: ExecutionContext) =>
  tokenOf(context.switchToHttp().getRequest<Request>()),
);

function tokenOf({ headers }: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

@Injectable()
export class CallerGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly accounts: AccountsService,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    // A socket shows its token when it joins.
    if (context.getType() !== 'http') return true;
    const request = context.switchToHttp().getRequest<RequestWithCaller>();
    const token = tokenOf(request);
    if (token) {
      request.caller = await this.accounts.holderOf(token);
    } else if (!this.reflector.getAllAndOverride(PUBLIC, [context.getHandler(), context.getClass()])) {
      throw new Problem('unauthenticated', 'This needs a token, sent as "Authorization: Bearer TOKEN".');
    }
    return true;
  }
}
