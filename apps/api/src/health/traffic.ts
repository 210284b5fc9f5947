import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Metrics } from '@highball/monitoring';
import type { CommandId, ProblemCode } from '@highball/protocol';
import { Injectable, Logger } from '@nestjs/common';
import type { NextFunction, Request, Response } from 'express';
import type { RequestWithCaller } from '../accounts/caller.js';

export const REQUEST_ID = 'X-Request-Id';

const WELL_FORMED_ID = /^[\w.:=+/-]{1,128}$/;
const SESSION_PATH = /^\/v1\/sessions\/([\da-f-]{36})(?:\/|$)/i;
const COMMAND_ROUTE = '/v1/sessions/:id/commands';
const PROBE_ROUTES = ['/healthz', '/readyz', '/metrics'];

/** What ties a line of the log to the others about the same thing. */
export interface Trace {
  requestId: string;
  session?: string;
  account?: string;
}

/** A client's message on the stream, and how it fared. */
export interface Handled extends Trace {
  event: string;
  id: CommandId | null;
  refused?: ProblemCode;
}

const requestIds = new WeakMap<IncomingMessage, string>();

/** The client's own or its proxy's, if that is well formed. A socket has the id of the request that opened it. */
export function requestIdOf(request: IncomingMessage): string {
  const given = request.headers[REQUEST_ID.toLowerCase()];
  const id =
    requestIds.get(request) ?? (typeof given === 'string' && WELL_FORMED_ID.test(given) ? given : randomUUID());
  requestIds.set(request, id);
  return id;
}

export function traceOf(request: RequestWithCaller, response: Response): Trace {
  const session = SESSION_PATH.exec(response.get('Location') ?? request.originalUrl.split('?')[0])?.[1];
  return { requestId: requestIdOf(request), session, account: request.pass?.player.id };
}

/** Logs and counts each request and message. A route goes by its pattern: a path or a query may hold anything. */
@Injectable()
export class Traffic {
  private readonly log = new Logger(Traffic.name);

  constructor(private readonly metrics: Metrics) {}

  readonly watch = (request: Request, response: Response, next: NextFunction): void => {
    const began = performance.now();
    // A socket that has closed no longer knows its address.
    const { ip } = request;
    response.set(REQUEST_ID, requestIdOf(request)).once('close', () => this.answered(request, response, ip, began));
    next();
  };

  handled(message: Handled, began: number): void {
    const { event, refused } = message;
    const ms = performance.now() - began;
    if (event === 'command' && !refused) this.metrics.timeToAcknowledge.observe(ms / 1000);
    const routine = (event === 'join' || event === 'command') && refused !== 'rate-limited';
    this.log[routine ? 'verbose' : 'debug'](`stream ${event} ${refused ?? 'ok'}`, { ...message, ms: Math.round(ms) });
  }

  private answered(request: Request, response: Response, ip: string | undefined, began: number): void {
    const ms = performance.now() - began;
    // Node's parser knows only a few dozen methods.
    const { method } = request;
    const route = (request.route as { path: string } | undefined)?.path ?? 'other';
    // As in nginx, 499 is a client that left before its answer.
    const status = response.headersSent ? response.statusCode : 499;
    this.metrics.requests.inc({ method, route, status });
    this.metrics.requestTime.observe({ method, route }, ms / 1000);
    if (route === COMMAND_ROUTE && status === 200) this.metrics.timeToAcknowledge.observe(ms / 1000);

    const fields = { ...traceOf(request, response), method, route, status, ms: Math.round(ms), ip };
    this.log[PROBE_ROUTES.includes(route) ? 'debug' : 'verbose'](`${method} ${route} ${status}`, fields);
  }
}
