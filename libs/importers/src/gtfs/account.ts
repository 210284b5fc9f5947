/** What an import has to tell: it goes into the scenario's `sources`, and to whoever asked for it. */
export class Account {
  readonly sourced: string[] = [];
  readonly estimated: string[] = [];
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** A feed's text, as a scenario's names and prose allow it. */
export function oneLine(text: string, longest = 120): string {
  const line = text
    .normalize()
    .replace(/[\p{Cc}\p{Cs}\s]+/gu, ' ')
    .trim();
  return line.length <= longest ? line : `${line.slice(0, longest - 1).replace(/\p{Cs}$/u, '')}…`;
}
