import { Injectable, SetMetadata, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { RequestHandler } from 'express';
import type { RequestWithCaller } from '../accounts/caller.js';
import {
  ADVICE,
  CHAT,
  CHECKS,
  COMMANDS,
  CONVERSIONS,
  CREATIONS,
  REQUESTS,
  SIGN_INS,
  type RateLimit,
} from '../limits/allowances.js';
import { Limits } from '../limits/limits.js';

const LIMIT = Symbol('limit');

export const LimitSignIns = (): MethodDecorator => SetMetadata(LIMIT, SIGN_INS);
export const LimitCreations = (): MethodDecorator => SetMetadata(LIMIT, CREATIONS);
export const LimitChecks = (): MethodDecorator => SetMetadata(LIMIT, CHECKS);
export const LimitConversions = (): MethodDecorator => SetMetadata(LIMIT, CONVERSIONS);
export const LimitAdvice = (): MethodDecorator => SetMetadata(LIMIT, ADVICE);
export const LimitChat = (): MethodDecorator => SetMetadata(LIMIT, CHAT);
export const LimitCommands = (): MethodDecorator => SetMetadata(LIMIT, COMMANDS);

/** Counts every request, before its body is read or its token looked up. */
export function countRequests(limits: Limits): RequestHandler {
  return (request, _, next) => void limits.count(REQUESTS, limits.addressOf(request)).then(() => next(), next);
}

/** Keeps a route's own limit. It runs once the caller is known. */
@Injectable()
export class RateLimitGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly limits: Limits,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const limit = this.reflector.get<RateLimit | undefined>(LIMIT, context.getHandler());
    if (!limit) return true;
    const request = context.switchToHttp().getRequest<RequestWithCaller>();
    const who = (limit.per === 'account' && request.pass?.player.id) || this.limits.addressOf(request);
    // Each route has a count of its own, but the stream shares that of commands.
    const route = limit === COMMANDS ? undefined : `${context.getClass().name}.${context.getHandler().name}`;
    await this.limits.count(limit, who, route);
    return true;
  }
}
