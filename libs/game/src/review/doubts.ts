import {
  choices,
  inUnit,
  quoted,
  type Finding,
  type Leg,
  type Scenario,
  type Schedule,
  type Seconds,
} from '@highball/scenario';

export type Code =
  | 'too-fast'
  | 'long-wait'
  | 'time-limit'
  | 'stalls'
  | 'cannot-start'
  | 'fits-no-siding'
  | 'nobody-on-duty'
  | 'not-tried';

/** A warning, before it is joined with its like and given its place in the text. */
export interface Doubt extends Finding {
  readonly code: Code;
  /** The train that it is about, and what it has in common with the others that one change would put right. */
  readonly of?: { readonly train: Schedule; readonly cause: string };
}

/** Of one code. */
const MOST_CAUSES = 10;

/** Keeps one doubt of each cause, which names the other trains. The last that is kept of a code speaks for all the rest. */
export function grouped(doubts: readonly Doubt[]): Omit<Doubt, 'of'>[] {
  const byCode = new Map<Code, Map<unknown, Doubt[]>>();
  for (const doubt of doubts) {
    const causes = byCode.get(doubt.code) ?? new Map<unknown, Doubt[]>();
    const cause = doubt.of?.cause ?? doubt;
    const alike = causes.get(cause) ?? [];
    alike.push(doubt);
    byCode.set(doubt.code, causes.set(cause, alike));
  }
  return [...byCode.values()].flatMap((causes) => {
    const groups = [...causes.values()];
    const rest = groups.splice(MOST_CAUSES).flat();
    return groups.map(([{ code, path, message }, ...others], index) => {
      const unlisted = index === MOST_CAUSES - 1 ? rest : [];
      return {
        code,
        path,
        message:
          message + naming('The same goes for', others) + naming('Not listed are warnings of this kind for', unlisted),
      };
    });
  });
}

function naming(opening: string, doubts: readonly Doubt[]): string {
  const ids = doubts.flatMap(({ of }) => (of ? quoted(of.train.id) : []));
  if (ids.length === 0) return '';
  return ` ${opening} ${ids.length === 1 ? 'train' : `${ids.length} more trains:`} ${choices(ids)}.`;
}

export function named({ id }: Schedule): string {
  return `Train ${quoted(id)}`;
}

export function minutes(seconds: Seconds): string {
  return `${Math.round(seconds / (seconds < 600 ? 6 : 60)) / (seconds < 600 ? 10 : 1)} min`;
}

/** The far end of a leg. */
export function milepostOf({ segment, direction }: Leg, { units, lines }: Scenario): string {
  const at = Number(inUnit(direction === 'right' ? segment.to : segment.from, units.distance).toFixed(1));
  return `${units.name === 'us' ? 'milepost' : 'km'} ${at}${lines.length > 1 ? ` of ${quoted(segment.line)}` : ''}`;
}
