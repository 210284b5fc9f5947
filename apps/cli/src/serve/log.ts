import type { LoggerService } from '@nestjs/common';
import { destination, pino } from 'pino';

const STANDARD_ERROR = 2;

/** An outage makes every timer and connection complain, each time that it tries again. */
const REPEAT_AFTER_MS = 10_000;

/** Nest's log, as JSON lines on standard error. A healthy server says nothing. */
export class Log implements LoggerService {
  private readonly out = pino({ base: { pid: process.pid } }, destination({ dest: STANDARD_ERROR, sync: true }));
  private readonly recent = new Set<string>();

  /** Nest's account of its own start. */
  log(): void {}

  warn(subject: unknown, ...details: unknown[]): void {
    const { message } = asError(subject);
    if (this.recent.has(message)) return;
    this.recent.add(message);
    setTimeout(() => this.recent.delete(message), REPEAT_AFTER_MS).unref();
    this.out.warn(fieldsOf(details), '%s', message);
  }

  error(subject: unknown, ...details: unknown[]): void {
    // An error's other properties may hold a request, or a connection's password.
    const { message, stack } = asError(subject);
    this.out.error({ ...fieldsOf(details), stack }, '%s', message);
  }
}

function asError(subject: unknown): { message: string; stack?: string } {
  if (subject instanceof AggregateError) return asError(subject.errors[0]);
  return subject instanceof Error ? subject : { message: String(subject) };
}

/** Nest passes the logger's name last. */
function fieldsOf(details: unknown[]): object {
  return Object.assign(
    { context: details.at(-1) },
    ...details.filter((detail) => typeof detail === 'object'),
  ) as object;
}
