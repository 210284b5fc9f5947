import { distance } from 'fastest-levenshtein';

/** No key or id is longer. */
const LONGEST = 60;

/** The word that was probably meant, if one is near enough to what was written and no other is as near. */
export function nearest(written: string, known: Iterable<string>): string | undefined {
  if (written.length > 2 * LONGEST) return undefined;
  const word = folded(written);
  let [best, least]: [string | undefined, number] = [undefined, Infinity];
  for (const candidate of known) {
    const slips = candidate === written ? Infinity : slipsBetween(word, folded(candidate));
    if (slips < least) [best, least] = [candidate, slips];
    else if (slips === least && candidate !== best) best = undefined;
  }
  return best;
}

/** Without what tells `max_speed` from `maxSpeed`, `Café` from `cafe`, or `007` from `7`. */
function folded(word: string): string {
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\s_-]|^0+(?=\d)/gu, '');
}

/** Infinite if there are too many for words of their length. */
function slipsBetween(a: string, b: string): number {
  if (a === b) return 0;
  // Train 85 is no misspelling of train 84.
  if (/^\d{1,3}$/.test(a) && /^\d{1,3}$/.test(b)) return Infinity;
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const allowed = longer.length < 3 ? 0 : longer.length < 6 ? 1 : longer.length < 12 ? 2 : 3;
  if (longer.length - shorter.length <= allowed) {
    if (isSwap(a, b)) return 0.9;
    const slips = distance(a, b);
    if (slips <= allowed) return slips;
  }
  // `departure` for `depart`, or `dep`.
  return /^\p{L}{3,}$/u.test(shorter) && /^\p{L}+$/u.test(longer) && longer.startsWith(shorter) ? 4 : Infinity;
}

function isSwap(a: string, b: string): boolean {
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
