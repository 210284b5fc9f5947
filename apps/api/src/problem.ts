import type { FieldError, ProblemCode } from '@highball/protocol';
import { isOutage } from '@highball/store';
import { Logger } from '@nestjs/common';
import type { Trace } from './health/traffic.js';

/** A reason to say no, whether the answer goes out over HTTP or on the stream. */
export class Problem extends Error {
  constructor(
    readonly code: ProblemCode,
    message: string,
    readonly errors?: FieldError[],
  ) {
    super(message);
  }

  static invalid(errors: FieldError[]): Problem {
    const [{ path, line, message }] = errors;
    const place = [path, line && `line ${line}`].filter(Boolean).join(', ');
    const others = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
    return new Problem('invalid', `${place && `${place}: `}${message}${others}`, errors);
  }

  /** What a client may be told of any error. One that is our own fault goes to the log instead. */
  static from(error: unknown, trace?: Trace): Problem {
    if (error instanceof Problem) return error;
    if (isOutage(error)) return new Problem('unavailable', 'The database cannot be reached. Try again shortly.');
    new Logger(Problem.name).error(error, trace);
    return new Problem('internal', 'Something went wrong on the server, and is in its log.');
  }
}

/** A client's text inside a message: quoted, escaped and of bounded length. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
