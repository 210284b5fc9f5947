import type { Blame, Fate, Hold, Mark, Spell } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';

/** A signal that clears this soon after the way does was not late: codes and switches take time. */
const PROMPT: Seconds = 60;
/** No train is held for one that will not be ready for longer than this. */
const FORESIGHT: Seconds = 1800;

/** From its mark on, whatever a train loses has this blame. Null: it runs as it would unimpeded. */
export interface Turn extends Mark {
  readonly blame: Blame | null;
}

type Reason = Hold['reasons'][number];

/** A train's delay log as one list. A hold that is still open ends at `end`. */
export function turnsOf(spells: readonly Spell[], holds: readonly Hold[], end: Mark, fate: Fate): Turn[] {
  const judged = holds.map((hold) => judge(hold, hold.ended ?? end, fate));
  return spells.flatMap(({ by, ...mark }, index): Turn[] => {
    if (typeof by !== 'number') return [{ ...mark, blame: by }];
    const until = spells.at(index + 1)?.t ?? Infinity;
    const reasons = judged[by];
    // A train that was gathering speed under a warning may have been held to it for a while before that was noted.
    const before = index > 0 ? spells[index - 1] : { t: 0, by: null };
    const from = before.by === null && before.t <= reasons[0].t && reasons[0].t < mark.t ? reasons[0] : mark;
    return [{ ...from, blame: blameAt(reasons, from.t) }, ...reasons.filter(({ t }) => from.t < t && t < until)];
  });
}

/** The reasons for a hold, now that its end is known. Starting again goes with whatever the train stopped for. */
function judge({ reasons, stood }: Hold, ended: Mark, fate: Fate): Reason[] {
  const judged: Reason[] = [];
  reasons.forEach((reason, index) => {
    const before = judged.at(-1)?.blame;
    const next = reasons.at(index + 1);
    const lasted = (next ?? ended).t - reason.t;
    if (!isIdle(reason.blame)) return judged.push({ ...reason, blame: carriedOn(reason.blame, before) });

    const known = next && knownFrom(next.blame, fate);
    const isBrief = lasted <= PROMPT;
    if (!next || known === undefined)
      return judged.push({ ...reason, blame: (isBrief ? (before ?? next?.blame) : undefined) ?? reason.blame });
    // It was being held for what came next, but only from when that could be foreseen.
    const blame = carriedOn(next.blame, before);
    if (isBrief || stood === null || known <= Math.max(reason.t, stood)) return judged.push({ ...reason, blame });
    return judged.push(reason, { ...next, t: Math.min(known, next.t), blame });
  });
  return [...judged, { ...ended, blame: blameAt(judged, stood ?? ended.t) }];
}

function isIdle({ cause }: Blame): boolean {
  return cause === 'late-signal' || cause === 'permission';
}

/** A train that has been let by is waited for until it is out of the first block. */
function carriedOn(blame: Blame, before: Blame | undefined): Blame {
  return blame.cause === 'following' && before?.train === blame.train ? before : blame;
}

/** Undefined for what no dispatcher holds a train for beforehand. */
function knownFrom({ cause, train, disruption }: Blame, fate: Fate): Seconds | undefined {
  if (train !== null) return fate.ready[train]! - FORESIGHT;
  return cause === 'track-forces' && disruption !== null ? fate.periods[disruption]!.begins : undefined;
}

function blameAt(reasons: readonly Reason[], t: Seconds): Blame {
  return (reasons.findLast((reason) => reason.t <= t) ?? reasons[0]).blame;
}
