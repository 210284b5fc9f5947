import { Injectable, type ExecutionContext } from '@nestjs/common';
import { Throttle, ThrottlerGuard, type ThrottlerLimitDetail } from '@nestjs/throttler';
import { Problem } from '../problem.js';

// Over HTTP, each limit counts one address's calls to one route, in one process.
export const ANY_ROUTE = { limit: 1000, ttl: 10_000, blockDuration: 0 };
export const LimitSignIns = (): MethodDecorator => Throttle({ default: { limit: 30, ttl: 60_000 } });
export const LimitCreations = (): MethodDecorator => Throttle({ default: { limit: 60, ttl: 60_000 } });
export const LimitAdvice = (): MethodDecorator => Throttle({ default: { limit: 20, ttl: 60_000 } });
export const LimitChat = (): MethodDecorator => Throttle({ default: { limit: 20, ttl: 10_000 } });

/** Messages on one socket. */
export const STREAM_MESSAGES = { limit: 1000, ttl: 10_000 };

export function rateLimited({ limit, ttl }: { limit: number; ttl: number }, waitSeconds: number): Problem {
  return new Problem('rate-limited', `The limit is ${limit} in ${ttl / 1000} s. Try again in ${waitSeconds} s.`);
}

@Injectable()
export class RateLimitGuard extends ThrottlerGuard {
  protected override shouldSkip(context: ExecutionContext): Promise<boolean> {
    return Promise.resolve(context.getType() !== 'http');
  }

  protected override throwThrottlingException(_: ExecutionContext, detail: ThrottlerLimitDetail): Promise<void> {
    throw rateLimited(detail, detail.timeToBlockExpire);
  }
}
