import { hostname } from 'node:os';
import type { LoggerService } from '@nestjs/common';
import { pino, type Level, type Logger } from 'pino';
import { Outlet } from './outlet.js';
import { framesOf, safe } from './safe-text.js';

/** An outage makes every timer and connection complain, each time that it tries again. */
const REPEAT_AFTER_MS = 10_000;

/** The loggers through which Nest tells of its own start. */
const NEST = /^(NestFactory|NestApplication|InstanceLoader|RoutesResolver|RouterExplorer|WebSocketsController)$/;

type Fields = Record<string, unknown>;

/** Nest's log, on standard error: JSON lines, or readable ones on a terminal. */
export class Log implements LoggerService {
  private readonly out: Logger;
  private readonly recent = new Set<string>();

  private constructor(
    level: Level,
    private readonly readable?: (line: string) => string,
  ) {
    const outlet = new Outlet(process.stderr, (lost) =>
      this.write('error', 'Lines of this log were lost, because standard error was not being read.', [{ lost }]),
    );
    const write = (line: string): void => outlet.write(readable ? readable(line) : line);
    this.out = pino({ level, base: { pid: process.pid, hostname: hostname() } }, { write });
  }

  static async open(level: Level): Promise<Log> {
    return new Log(level, process.stderr.isTTY ? (await import('./readable.js')).readable : undefined);
  }

  /** Node would print these in its own form, and a crash with all of its error's properties. */
  takeOverFromNode(): void {
    process.removeAllListeners('warning').on('warning', (warning) => this.warn(warning, 'Node'));
    process.on('uncaughtException', (error) => {
      this.write('fatal', error, ['Node']);
      process.exit(1);
    });
  }

  debug(subject: unknown, ...details: unknown[]): void {
    this.write('debug', subject, details);
  }

  /** Routine traffic. A collector wants every request, and a person at a terminal does not. */
  verbose(subject: unknown, ...details: unknown[]): void {
    this.write(this.readable ? 'debug' : 'info', subject, details);
  }

  log(subject: unknown, ...details: unknown[]): void {
    if (!NEST.test(String(details.at(-1)))) this.write('info', subject, details);
  }

  warn(subject: unknown, ...details: unknown[]): void {
    const { message } = asError(subject);
    const key = JSON.stringify([message, fieldsOf(details).session]);
    if (this.recent.has(key)) return;
    this.recent.add(key);
    setTimeout(() => this.recent.delete(key), REPEAT_AFTER_MS).unref();
    this.write('warn', message, details);
  }

  error(subject: unknown, ...details: unknown[]): void {
    this.write('error', subject, details);
  }

  private write(level: Level, subject: unknown, details: unknown[]): void {
    if (!this.out.isLevelEnabled(level)) return;
    // An error's other properties may hold a request, or a connection's password.
    const error = asError(subject);
    this.out[level]({ ...fieldsOf(details), stack: framesOf(error) }, '%s', safe(error.message));
  }
}

function asError(subject: unknown): { message: string; stack?: string } {
  if (subject instanceof AggregateError && subject.errors.length > 0) return asError(subject.errors[0]);
  return subject instanceof Error ? subject : { message: String(subject) };
}

/** Nest passes the logger's name last. Only plain values are kept, so nothing brings a secret along inside it. */
function fieldsOf(details: unknown[]): Fields {
  const fields: Fields = {};
  const given = details.filter((detail) => typeof detail === 'object' && !(detail instanceof Error));
  for (const [name, value] of Object.entries(Object.assign({ context: details.at(-1) }, ...given) as Fields)) {
    if (typeof value === 'string') fields[name] = safe(value);
    else if (typeof value === 'number' || typeof value === 'boolean') fields[name] = value;
  }
  return fields;
}
