import { MAX_SCENARIO_BYTES } from '@highball/scenario';
import express, { type NextFunction, type Request, type Response } from 'express';
import { Problem } from '../problem.js';

export const MAX_MESSAGE_BYTES = 64 * 1024;

const SCENARIO_PATH = /^\/v1\/scenarios(\/[^/]+)?\/?$/i;

// Content-Type is ignored: each route takes one kind of body, and `curl -d` mislabels it.
const json = express.json({ type: () => true, limit: MAX_MESSAGE_BYTES, strict: false });
const bytes = express.raw({ type: () => true, limit: MAX_SCENARIO_BYTES });

/** A scenario is kept as the author's own bytes. Every other body is JSON. */
export function readBody(request: Request, response: Response, next: NextFunction): void {
  const isScenario = ['POST', 'PUT'].includes(request.method) && SCENARIO_PATH.test(request.path);
  (isScenario ? bytes : json)(request, response, (error?: unknown) => next(error && problemWith(error)));
}

function problemWith(error: unknown): Problem {
  const { status, type, limit = 0, message } = error as Error & { status?: number; type?: string; limit?: number };
  if (status === 413) {
    const size = limit >= 1024 * 1024 ? `${limit / 1024 / 1024} MB` : `${limit / 1024} KB`;
    return new Problem('too-large', `The body is larger than this route's limit of ${size}.`);
  }
  if (status === 415) return new Problem('unsupported-encoding', `The body cannot be decoded: ${message}.`);
  if (type !== 'entity.parse.failed') return new Problem('unreadable', `The body cannot be read: ${message}.`);
  // The parser's own message may quote the body, password and all.
  return new Problem('unreadable', `The body is not valid JSON${/ at position \d+/.exec(message)?.[0] ?? ''}.`);
}
