export type Path = readonly (string | number)[];

export interface Problem {
  /** Such as `trains[2].stops[0].at`; empty for the whole document. */
  readonly path: string;
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
  /** The key, id or value that was probably meant. The message says so too. */
  readonly suggestion?: string;
}

/** Something that is legal, but probably not what its author meant. */
export interface Warning extends Problem {
  readonly code: string;
}

export type Wording = Pick<Problem, 'message' | 'suggestion'>;

/** A problem before it is given its place in the text. */
export interface Finding extends Wording {
  readonly path: Path;
}

/** One that takes a search to word is worded only if it will be listed. */
export type Message = string | (() => Wording);

export type Report = (path: Path, message: Message) => void;

export function pathText(path: Path): string {
  return path
    .map((step, index) => {
      if (typeof step === 'number') return `[${step}]`;
      if (!/^[\w-]+$/.test(step)) return `[${quoted(step)}]`;
      return index === 0 ? step : `.${step}`;
    })
    .join('');
}

/** An author's text inside a message: quoted, escaped and of bounded length. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** A few of the things that would have been right. */
export function choices(ids: Iterable<string>): string {
  const shown: string[] = [];
  for (const id of ids) {
    if (shown.length === 8) return `${shown.join(', ')} and others`;
    shown.push(id);
  }
  return shown.join(', ') || 'none';
}
