import type { Loss, MeetResult, Moment } from '@highball/protocol';
import { sum } from './account.js';
import { byCost } from './ledger.js';
import { span, type Wording } from './wording.js';

const MOMENTS = 5;

/** Everything that one train lost to one other train, to one disruption, or to one cause at one place. */
interface Matter {
  readonly train: string;
  readonly losses: Loss[];
  readonly seconds: number;
  readonly charged: number;
}

/** `others` are moments that no train had. */
export function costliestMoments(
  trains: readonly { id: string; losses: readonly Loss[] }[],
  others: readonly Moment[],
  meets: readonly MeetResult[],
  wording: Wording,
): Moment[] {
  const matters = trains.flatMap(({ id, losses }) => mattersOf(id, losses));
  const costliest = matters.sort(byCost).slice(0, MOMENTS);
  return [...costliest.map((matter) => momentOf(matter, meets, wording)), ...others].sort(byCost).slice(0, MOMENTS);
}

function mattersOf(train: string, all: readonly Loss[]): Matter[] {
  const byKey = new Map<string, Loss[]>();
  for (const loss of all) {
    const key = matterOf(loss);
    byKey.set(key, [...(byKey.get(key) ?? []), loss]);
  }
  return [...byKey.values()].map((losses) => ({
    train,
    losses,
    seconds: sum(losses.map(({ seconds }) => seconds)),
    charged: sum(losses.map(({ charged }) => charged)),
  }));
}

function matterOf({ cause, at, train, disruption }: Loss): string {
  if (cause === 'unfinished' || cause === 'penalty') return 'unfinished';
  if (train !== undefined) return `train ${train}`;
  return disruption === undefined ? `${cause} ${at}` : `disruption ${disruption}`;
}

function momentOf({ train, losses, seconds, charged }: Matter, meets: readonly MeetResult[], wording: Wording): Moment {
  const main = mainLoss(losses);
  const { cause, t, at, train: other, disruption } = main;
  return {
    cause: cause === 'penalty' ? 'unfinished' : cause,
    t: cause === 'penalty' ? losses[0].t : t,
    at: at!,
    trains: other === undefined ? [train] : [train, other],
    ...(disruption !== undefined && { disruption }),
    seconds,
    charged,
    text: `${wording.loss(train, main, meets)}, and lost ${span(seconds)}.`,
  };
}

/** Of several losses to one train, the one that names the matter. Taking the siding is only the means. */
export function mainLoss(losses: readonly Loss[]): Loss {
  const weight = ({ cause, seconds }: Loss): number => (cause === 'siding' ? 0 : seconds);
  return losses.reduce((most, each) => (weight(each) > weight(most) ? each : most));
}
