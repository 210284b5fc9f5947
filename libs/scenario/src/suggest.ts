import { distance } from 'fastest-levenshtein';
import { quoted, type Wording } from './problems.js';

/** No key or id is longer. */
const LONGEST = 60;
/** What a word counts for that begins or sounds like another: `departure` or `dep` for `depart`, or `cole` for `coal`. */
const CUT_SHORT = 4;

export function suggesting(fault: string, suggestion: string | undefined): Wording {
  return suggestion === undefined
    ? { message: fault }
    : { message: `${fault} Did you mean ${quoted(suggestion)}?`, suggestion };
}

/** The word that was probably meant, if one is near enough to what was written and no other is as near. */
export function nearest(written: string, known: Iterable<string>, mostSlips = CUT_SHORT): string | undefined {
  if (written.length > 2 * LONGEST) return undefined;
  const word = folded(written);
  let [best, least]: [string | undefined, number] = [undefined, Infinity];
  for (const candidate of known) {
    const slips = candidate === written ? Infinity : slipsBetween(word, folded(candidate));
    if (slips < least) [best, least] = [candidate, slips];
    else if (slips === least && candidate !== best) best = undefined;
  }
  return least <= mostSlips ? best : undefined;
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
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  if (a.length === b.length && isSwap(a, b)) return 0.8;
  // Train 85 is no misspelling of train 84.
  if (a.length === b.length && /^\d{1,3}$/.test(a) && /^\d+$/.test(b)) return Infinity;
  const allowed = longer.length < 3 ? 0 : longer.length < 6 ? 1 : longer.length < 12 ? 2 : 3;
  const slips = longer.length - shorter.length > allowed ? Infinity : distance(a, b);
  // A word's first letter is seldom the wrong one.
  if (slips <= allowed) return a[0] === b[0] ? slips - 0.1 : slips;
  const isCutShort = longer.startsWith(shorter) && shorter.length >= 3;
  return (isCutShort || (slips === 2 && soundsAlike(a, b))) && /^\p{L}+$/u.test(longer) ? CUT_SHORT : Infinity;
}

function soundsAlike(a: string, b: string): boolean {
  const consonants = (word: string): string => word.replace(/(?!^)[aeiouy]/g, '');
  return Math.min(a.length, b.length) >= 4 && consonants(a) === consonants(b);
}

function isSwap(a: string, b: string): boolean {
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
