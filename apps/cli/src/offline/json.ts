import type { z } from 'zod';

const MOST_SHOWN = 20;

/** Parses JSON against a schema. If that fails, gives one line for each cause, beginning with `where`. */
export function parseJson<Value>(
  text: string,
  schema: z.ZodType<Value>,
  where: string,
): { value: Value } | { problems: string[] } {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    return { problems: [`${where}: not valid JSON: ${(error as Error).message.replace(/\p{Cc}/gu, ' ')}`] };
  }
  const parsed = schema.safeParse(json);
  if (parsed.success) return { value: parsed.data };
  const lineOf = ({ path, message }: z.core.$ZodIssue): string =>
    [where, path.join('.'), message].filter(Boolean).join(': ');
  return { problems: parsed.error.issues.slice(0, MOST_SHOWN).map(lineOf) };
}
