import type { AdvisedMove } from '@highball/protocol';
import { isPassingPlace } from '@highball/railroad';
import type { Lane, Place, Schedule, Seconds } from '@highball/scenario';
import type { Plan, Timed } from '../planning/plan.js';

/** A train that is held for less than this is not worth a word. */
const WORTH_SAYING: Seconds = 60;

/** A train's time in one lane, or in its yard. */
interface Stay {
  readonly train: Schedule;
  readonly lane: Lane | undefined;
  /** The place at the far end, and the lane beyond it. */
  readonly place: Place;
  readonly onward: Lane | undefined;
  readonly from: Seconds;
  /** When it could have gone on, and when it does. */
  readonly ready: Seconds;
  readonly until: Seconds;
}

/** The meets and passes of a plan, in a dispatcher's words. */
export function movesIn(plan: Plan): AdvisedMove[] {
  const stays = [...plan.steps].flatMap(([train, steps]) => staysOf(train, steps, plan.t));
  const moves = stays.flatMap((stay) => {
    const isInSiding = isPassingPlace(stay.lane) && !stay.lane!.exit.onMain;
    return isInSiding ? inSiding(stay, stays) : heldBack(stay, stays);
  });
  // Two trains at one place are one move, however many ways there are of saying it.
  const keys = moves.map(({ train, other, at }) => JSON.stringify([at, ...[train, other].sort()]));
  return moves.filter((_, index) => keys.indexOf(keys[index]) === index);
}

function staysOf(train: Schedule, steps: readonly Timed[], now: Seconds): Stay[] {
  let from = now;
  return steps.flatMap(({ step, t }, index) => {
    if (step.kind !== 'enter') return [];
    const { signal, lane: onward } = step.route!;
    const before = steps[index - 1] as Timed | undefined;
    const ready = before ? Math.max(before.t + before.step.seconds, before.step.until) : Math.max(now, train.depart);
    const stay = { train, lane: signal.leg.lane, place: signal.point.place, onward, from, ready, until: t };
    from = t;
    return before?.step.kind === 'unseen' ? [] : stay;
  });
}

/** Whoever is on the track beside, while a train is in a siding. */
function inSiding(stay: Stay, stays: readonly Stay[]): AdvisedMove[] {
  const { train, place, lane } = stay;
  return stays.flatMap((beside) => {
    if (beside.place !== place || beside.train === train || !isPassingPlace(beside.lane)) return [];
    if (beside.lane!.track === lane!.track || beside.from > stay.until || beside.until < stay.from) return [];
    const kind = beside.lane!.legs[0].direction === lane!.legs[0].direction ? 'pass' : 'meet';
    const other = beside.train;
    const t = Math.max(beside.from, stay.from);
    if (kind === 'meet' && beside.onward?.track !== lane!.entries[0].signal.leg.lane?.track) return [];
    if (kind === 'meet')
      return move(kind, stay, other, t, `Put ${train.id} in the siding at ${place.name} for ${other.id}.`);
    if (beside.from > stay.from && beside.until < stay.until)
      return move(kind, stay, other, t, `Put ${train.id} in the siding at ${place.name} for ${other.id} to pass.`);
    if (beside.from > stay.from || beside.until < stay.until) return [];
    const text = `Hold ${other.id} on the main at ${place.name}, and run ${train.id} round it through the siding.`;
    return move(kind, beside, train, t, text);
  });
}

/** Whoever has the track beyond first, while a train waits in a yard or at a signal; or runs round it on another. */
function heldBack(stay: Stay, stays: readonly Stay[]): AdvisedMove[] {
  const { train, place, lane, onward } = stay;
  if (isPassingPlace(lane) || isPassingPlace(onward) || !onward) return [];
  const mine = stays.find((each) => each.train === train && each.lane === onward);
  const overtaken = stays.flatMap((other) => {
    const isBeside = mine && other.place === mine.place && other.lane?.exit.onMain && other.lane.track !== onward.track;
    const isSameWay = other.lane?.legs[0].direction === onward.legs[0].direction;
    if (!isBeside || !isSameWay || other.from >= mine.from || other.until <= mine.until) return [];
    const text = `Run ${train.id} round ${other.train.id} on track ${onward.exit.track}, from ${place.name} to ${mine.place.name}.`;
    return move('pass', { train: other.train, place }, train, stay.until, text);
  });
  if (stay.until - stay.ready < WORTH_SAYING) return overtaken;
  const waitedFor = stays.flatMap((other) => {
    if (other.train === train) return [];
    const comes =
      other.lane === onward.opposite ? other.until : other.lane !== lane && other.onward === onward && other.until;
    if (comes === false || comes < stay.ready || comes > stay.until) return [];
    return move(
      other.onward === onward ? 'pass' : 'meet',
      stay,
      other.train,
      comes,
      `Hold ${train.id} at ${place.name} for ${other.train.id}.`,
    );
  });
  return [...overtaken, ...waitedFor];
}

function move(
  kind: AdvisedMove['kind'],
  { train, place }: Pick<Stay, 'train' | 'place'>,
  other: Schedule,
  t: Seconds,
  text: string,
): AdvisedMove {
  return { kind, train: train.id, other: other.id, at: place.id, t: Math.round(t), text };
}
