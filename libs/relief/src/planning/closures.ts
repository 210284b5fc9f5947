import { isPassingPlace } from '@highball/railroad';
import type { Circuit, Scenario, Seconds, Track } from '@highball/scenario';
import type { Lamps } from '../picture/lamps.js';

/** People who have outstayed their time are expected to need this much more. */
const OVERSTAY: Seconds = 180;
/** Nobody says how long a block will stay on. */
const BLOCKED_FOR: Seconds = 3600;

/** Track that trains cannot have for a while. */
export interface Closure {
  readonly circuits: readonly Circuit[];
  readonly seconds: Seconds;
  /** For track that has only been asked for. */
  readonly wanted?: { readonly request: string; readonly track: Track; readonly chargedFrom: Seconds };
}

export function closuresOf({ graph }: Scenario, { view }: Lamps, now: Seconds): Closure[] {
  const blocked = graph.tracks
    .filter(({ id }) => view.tracks[id].blocked)
    .map(({ circuits }) => ({ circuits, seconds: BLOCKED_FOR }));
  const asked = Object.entries(view.requests).flatMap(([request, item]): Closure[] => {
    const { kind, status, minutes, given, chargedFrom, train } = item;
    if (status === 'done' || status === 'releasing') return [];
    if (kind === 'switching' && status !== 'waiting') {
      const { place } = graph.pointsById.get(item.point)!;
      const leaves = view.sheet[train!].times.findLast(({ at }) => at === place.id)?.left ?? now;
      const toward = graph.lanes.filter((lane) => lane.exit.point.place === place && !isPassingPlace(lane));
      return [{ circuits: toward.map(({ legs }) => legs[0].circuit!), seconds: Math.max(0, leaves - now) }];
    }
    if (minutes === null) return [];
    const track = graph.tracks.find(({ id }) => id === item.track)!;
    const { circuits } = track;
    const lasts = Math.round(minutes * 60);
    if (status === 'waiting')
      return [{ circuits, seconds: lasts, wanted: { request, track, chargedFrom: chargedFrom! } }];
    return [{ circuits, seconds: Math.max((given ?? now) + lasts - now, status === 'clear' ? 0 : OVERSTAY) }];
  });
  return [...blocked, ...asked];
}
