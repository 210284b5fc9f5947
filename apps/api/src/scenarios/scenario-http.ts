import {
  applyDecorators,
  createParamDecorator,
  Injectable,
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiHeader } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { tap, type Observable } from 'rxjs';
import { readFileBody } from '../http/bodies.js';
import { documented } from '../http/openapi.js';
import { etagOf } from './etag.js';
import type { Upload } from './uploads.js';

export function TakesScenario(): MethodDecorator {
  return applyDecorators(
    ApiConsumes('application/json', 'application/yaml'),
    ApiBody({ description: 'A scenario in format 1, of up to 8 MB.', schema: { type: 'object' } }),
  );
}

export const Uploaded = createParamDecorator((_: unknown, context: ExecutionContext): Upload => {
  const http = context.switchToHttp();
  const request = http.getRequest<Request>();
  const length = request.get('Content-Encoding') ? Infinity : Number(request.get('Content-Length') ?? Infinity);
  return { length, type: request.get('Content-Type') ?? '', read: () => readFileBody(request, http.getResponse()) };
});

export const IfMatch = createParamDecorator(
  (_: unknown, context: ExecutionContext) => context.switchToHttp().getRequest<Request>().get('If-Match'),
  [
    documented(
      ApiHeader({ name: 'If-Match', required: false, description: 'The ETag that you last read. PUT needs it.' }),
    ),
  ],
);

/** A reply that is about one version carries that version's ETag. */
@Injectable()
export class VersionAsEtag implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler<{ version?: number } | undefined>): Observable<unknown> {
    const response = context.switchToHttp().getResponse<Response>();
    // The best score changes while the version does not, so a browser must not take a match to mean nothing is new.
    response.set('Cache-Control', 'no-store');
    return next.handle().pipe(tap((reply) => reply?.version && response.set('ETag', etagOf(reply.version))));
  }
}
