const MOST_CHARACTERS = 2000;

/** Nothing of ours logs a secret, but a library's error may quote one, and a client may send one as an id. */
const SECRETS = new RegExp(
  [
    /\b(?:postgres(?:ql)?|rediss?):\/\/\S+/,
    /hb_[\w-]{20,}/,
    /\$argon2\S+/,
    // Postgres quotes the row that broke a constraint.
    /(?<=Failing row contains )[^]*/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);

/** What could end a line, drive a terminal or turn text around. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** One line of bounded length, with no secret in it. */
export function safe(text: string): string {
  const open = text.trim().replace(SECRETS, '[secret]');
  const short = open.length > MOST_CHARACTERS ? `${open.slice(0, MOST_CHARACTERS)}…` : open;
  return short.replace(UNPRINTABLE, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A stack without its message, whose lines could pass for frames. */
export function framesOf({ message, stack }: { message: string; stack?: string }): string | undefined {
  const frames = stack
    ?.replace(message, '')
    .split('\n')
    .filter((line) => line.startsWith('    at '));
  return frames?.map(safe).join('\n');
}
