import { prettyFactory } from 'pino-pretty';

const pretty = prettyFactory({
  colorize: process.stderr.hasColors(),
  translateTime: 'SYS:HH:MM:ss',
  ignore: 'pid,hostname,context',
  singleLine: true,
});

/** A JSON line as a person would have it. Only a stack takes further lines, and those are indented. */
export function readable(line: string): string {
  const { stack, ...fields } = JSON.parse(line) as { stack?: string };
  return pretty(fields) + (stack ? `${stack.replace(/^/gm, '    ')}\n` : '');
}
