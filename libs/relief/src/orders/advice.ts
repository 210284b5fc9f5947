import type { Advice, AdvisedMove, Timing } from '@highball/protocol';
import type { Run } from './run.js';
import type { PlannedMeet, SectionPlan } from './section-plan.js';

/** The meets of a plan at which a train gives way, in a dispatcher's words. */
export function movesOf(plan: SectionPlan): AdvisedMove[] {
  return plan.meets.flatMap((meet): AdvisedMove[] => {
    const { encounter, point, siding, isPlanned } = meet;
    const other = encounter.opposite(siding);
    const place = encounter.ordinalOf(siding, point);
    const t = Math.round(plan.pathOf(other).arrives[encounter.ordinalOf(other, point)]);
    if (!isPlanned || t < plan.books.now || (place === 0 && t <= siding.since)) return [];
    const at = encounter.placeAt(point).id;
    return [{ kind: 'meet', train: siding.train.id, other: other.train.id, at, t, text: wordsFor(meet, place === 0) }];
  });
}

function wordsFor({ encounter, point, siding }: PlannedMeet, isAtItsStart: boolean): string {
  const [train, other] = [siding.train.id, encounter.opposite(siding).train.id];
  const { name } = encounter.placeAt(point);
  const isOrdered = encounter.ordered === point;
  if (isAtItsStart) return `Hold ${train} at ${name} for ${other}.`;
  if (isOrdered) return `${train} meets ${other} at ${name}, as ordered.`;
  const opening = encounter.order ? `Move ${train}'s meet with ${other} to` : `Give ${train} a meet with ${other} at`;
  return `${opening} ${name}; ${train} takes the siding.`;
}

export function pathsOf(plan: SectionPlan): Advice['paths'] {
  return plan.runs.map((run) => ({ train: run.train.id, times: timesOf(run, plan) }));
}

function timesOf(run: Run, plan: SectionPlan): Timing[] {
  const { arrives, leaves } = plan.pathOf(run);
  const { now } = plan.books;
  const from = (t: number): number => Math.round(Math.max(now, t));
  return run.passage.places.flatMap(({ id: at }, place) =>
    leaves[place] < now
      ? []
      : {
          at,
          arrived: place === 0 ? null : from(arrives[place]),
          left: place === run.last ? null : from(leaves[place]),
        },
  );
}
