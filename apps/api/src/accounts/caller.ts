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
import type { Pass } from './pass.js';
import { TokensService } from './tokens.service.js';

const PUBLIC = Symbol('public');
const FOR_ADMINISTRATORS = Symbol('for administrators');

export type RequestWithCaller = Request & { pass?: Pass };

/** A route that needs no token. Every other route does. */
export function Public(): MethodDecorator & ClassDecorator {
  return applyDecorators(SetMetadata(PUBLIC, true), ApiSecurity({}), ApiSecurity('bearer'));
}

export function ForAdministrators(): MethodDecorator & ClassDecorator {
  return SetMetadata(FOR_ADMINISTRATORS, true);
}

/** The token's holder. On a public route there may be none. */
export const Caller = createParamDecorator(
  (_: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<RequestWithCaller>().pass?.player,
);

/** All that the token shows, on a route that needs one. */
export const CallersPass = createParamDecorator(
  (_: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<RequestWithCaller>().pass,
);

function tokenOf({ headers }: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

@Injectable()
export class CallerGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly tokens: TokensService,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    // A socket shows its token when it joins.
    if (context.getType() !== 'http') return true;
    const request = context.switchToHttp().getRequest<RequestWithCaller>();
    const token = tokenOf(request);
    const route = [context.getHandler(), context.getClass()];
    if (token) {
      request.pass = await this.tokens.check(token);
    } else if (!this.reflector.getAllAndOverride(PUBLIC, route)) {
      throw new Problem('unauthenticated', 'This needs a token, sent as "Authorization: Bearer TOKEN".');
    }
    if (this.reflector.getAllAndOverride(FOR_ADMINISTRATORS, route) && !request.pass?.administrator) {
      throw new Problem('not-administrator', 'Only an administrator may do this.');
    }
    return true;
  }
}
