import { STATUS_CODES } from 'node:http';
import { statusOf, type ProblemDocument } from '@highball/protocol';
import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { Request, Response } from 'express';
import { traceOf } from '../health/traffic.js';
import { RateLimited } from '../limits/limits.js';
import { Problem, quote } from '../problem.js';

/** Answers every failed request with an RFC 9457 problem document. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const http = host.switchToHttp();
    const request = http.getRequest<Request>();
    const response = http.getResponse<Response>();
    const { code, message, errors } = fromFramework(error, request) ?? Problem.from(error, traceOf(request, response));
    const status = statusOf(code);
    const title = STATUS_CODES[status] ?? code;
    const document: ProblemDocument = { type: 'about:blank', title, status, code, detail: message, errors };
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    if (error instanceof RateLimited) response.set('Retry-After', `${error.waitSeconds}`);
    if (status === 503) response.set('Retry-After', '1');
    response.status(status).type('application/problem+json').json(document);
  }
}

function fromFramework(error: unknown, { method, path }: Request): Problem | undefined {
  const status = error instanceof HttpException ? error.getStatus() : undefined;
  if (status === 404) return new Problem('not-found', `There is no route ${method} ${quote(path)}. See /docs.`);
  if (status === 400 || error instanceof URIError) {
    return new Problem('unreadable', 'The URL has a malformed percent-escape.');
  }
  return undefined;
}
