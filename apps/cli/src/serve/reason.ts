import { getSystemErrorMap } from 'node:util';
import { Failure } from '../failure.js';

/** An error as a clause for the end of a sentence, such as "permission denied". */
export function reasonFor(error: unknown): string {
  if (error instanceof AggregateError) return reasonFor(error.errors[0]);
  const { errno, code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return 'there is no such host';
  const reason = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
  return reason.split('\n')[0].replace(/\.$/, '');
}

/** For a promise's `catch`: turns any error into one sentence that begins with `what`. */
export function failing(what: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof Failure ? error : new Failure(`${what}: ${reasonFor(error)}.`);
  };
}
