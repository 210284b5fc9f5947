import { least, sum } from '../collections.js';
import type { Metres } from '../geography.js';

/** A stretch of one line. */
export interface Span {
  readonly from: Metres;
  readonly to: Metres;
}

export function lengthOf(spans: readonly Span[]): Metres {
  return sum(spans, ({ from, to }) => to - from);
}

export function nearestTo(at: Metres, spots: readonly Metres[]): Metres | undefined {
  return least(spots, (spot) => Math.abs(spot - at));
}

export function covers(spans: readonly Span[], at: Metres): boolean {
  return spans.some(({ from, to }) => from <= at && at <= to);
}

/** Joins spans that are less than `gap` apart. */
export function union(spans: readonly Span[], gap: Metres): Span[] {
  const joined: { from: Metres; to: Metres }[] = [];
  for (const { from, to } of spans.toSorted((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from < last.to + gap) last.to = Math.max(last.to, to);
    else joined.push({ from, to });
  }
  return joined;
}

/** The spots that part a span into equal lengths of at most `spacing`, each with how far it may stray. */
export function evenly({ from, to }: Span, spacing: Metres): { at: Metres; span: Span }[] {
  const parts = Math.max(1, Math.ceil((to - from) / spacing));
  const step = (to - from) / parts;
  return Array.from({ length: parts - 1 }, (_, index) => {
    const at = from + (index + 1) * step;
    return { at, span: { from: at - step / 3, to: at + step / 3 } };
  });
}
