import type { FieldError, ProblemCode } from '@highball/protocol';

/** The server said no, or could not be reached (`unavailable`), or the stream was closed first (`closed`). */
export class HighballError extends Error {
  override readonly name = 'HighballError';

  constructor(
    readonly code: ProblemCode | 'closed',
    message: string,
    readonly errors: FieldError[] = [],
    /** The seconds after which the server says that it is worth asking again. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }
}

/** No answer came at all. */
export class Unreachable extends HighballError {
  constructor(
    origin: string,
    override readonly cause: unknown,
  ) {
    super('unavailable', `No Highball server answers at ${origin}.`);
  }
}
