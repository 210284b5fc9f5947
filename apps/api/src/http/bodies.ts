import { MAX_MESSAGE_BYTES } from '@highball/protocol';
import { MAX_NESTING, MAX_SCENARIO_BYTES } from '@highball/scenario';
import express, { type NextFunction, type Request, type RequestHandler, type Response } from 'express';
import { Problem } from '../problem.js';

const SCENARIO_PATH = /^\/v1\/(scenarios(\/[^/]+)?|exports\/[^/]+)\/?$/i;
const IMPORT_PATH = /^\/v1\/imports\//i;
const MAX_IMPORT_BYTES = 64 * 1024 * 1024;

// Content-Type is ignored: each route takes one kind of body, and `curl -d` mislabels it.
const json = express.json({ type: () => true, limit: MAX_MESSAGE_BYTES, strict: false });

/** A file is left unread until its turn comes. Every other body is JSON. */
export function readBody(request: Request, response: Response, next: NextFunction): void {
  const limit = limitOf(request);
  if (Number(request.get('Content-Length')) > limit) return next(tooLarge(limit));
  if (limit !== MAX_MESSAGE_BYTES) return next();
  read(json, limit, request, response).then(
    (body) => next(isTooDeep(body) ? new Problem('unreadable', tooDeep('body')) : undefined),
    next,
  );
}

/** The author's own bytes. */
export async function readFileBody(request: Request, response: Response): Promise<Uint8Array<ArrayBuffer>> {
  const limit = limitOf(request);
  if (limit === MAX_SCENARIO_BYTES && request.is('multipart/form-data')) {
    throw new Problem('unreadable', 'Send the scenario itself and no form, as with `curl --data-binary @FILE`.');
  }
  const bytes = express.raw({ type: () => true, limit });
  return ((await read(bytes, limit, request, response)) as Buffer<ArrayBuffer> | undefined) ?? Buffer.of();
}

export function isTooDeep(value: unknown, depth = 1): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_NESTING || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

export function tooDeep(what: 'body' | 'message'): string {
  return `The ${what} is nested more than ${MAX_NESTING} levels deep.`;
}

function limitOf({ method, path }: Request): number {
  if (method !== 'POST' && method !== 'PUT') return MAX_MESSAGE_BYTES;
  if (IMPORT_PATH.test(path)) return MAX_IMPORT_BYTES;
  return SCENARIO_PATH.test(path) ? MAX_SCENARIO_BYTES : MAX_MESSAGE_BYTES;
}

function read(parser: RequestHandler, limit: number, request: Request, response: Response): Promise<unknown> {
  return new Promise((resolve, reject) => {
    parser(request, response, (error?: unknown) => (error ? reject(problemWith(error, limit)) : resolve(request.body)));
    // The parser reports a body that is too large only once it has ended, which it need never do.
    let received = 0;
    request.on(
      'data',
      ({ length }: Buffer) => received <= limit && (received += length) > limit && reject(tooLarge(limit)),
    );
  });
}

function tooLarge(limit: number): Problem {
  const size = limit >= 1024 * 1024 ? `${limit / 1024 / 1024} MB` : `${limit / 1024} KB`;
  return new Problem('too-large', `The body is larger than this route's limit of ${size}.`);
}

function problemWith(error: unknown, limit: number): Problem {
  const { status, type, message } = error as Error & { status?: number; type?: string };
  if (status === 413) return tooLarge(limit);
  if (status === 415) return new Problem('unsupported-encoding', `The body cannot be decoded: ${message}.`);
  if (type !== 'entity.parse.failed') return new Problem('unreadable', `The body cannot be read: ${message}.`);
  // The parser's own message may quote the body, password and all.
  return new Problem('unreadable', `The body is not valid JSON${/ at position \d+/.exec(message)?.[0] ?? ''}.`);
}
