import { isPassingPlace } from '@highball/railroad';
import {
  endsOf,
  inUnit,
  quoted,
  usualPath,
  type Lane,
  type Microns,
  type Scenario,
  type Schedule,
} from '@highball/scenario';
import { named, type Doubt } from './doubts.js';
import type { Trial } from './trials.js';

/** On single track, a train that no siding holds must be given the main at every meet, and cannot meet its like. */
export function doubtSidings(scenario: Scenario, trials: readonly Trial[]): Doubt[] {
  const { units } = scenario;
  const inWords = (length: Microns): string => `${Math.round(inUnit(length, units.length))} ${units.lengthWord}`;
  const byEnds = new Map<string, Lane | undefined>();
  return trials.flatMap(({ train }): Doubt | [] => {
    const ends = endsOf(train);
    if (!byEnds.has(ends)) byEnds.set(ends, longestSiding(scenario, train));
    const siding = byEnds.get(ends);
    const length = train.consists.reduce((least, each) => Math.min(least, each.length), Infinity);
    if (!siding || length <= siding.track.length) return [];
    return {
      code: 'fits-no-siding',
      path: ['trains', train.index, 'consist'],
      message:
        `${named(train)} is ${inWords(length)} long, and fits no siding on its way: the longest, ${quoted(siding.exit.point.place.id)}, ` +
        `holds ${inWords(siding.track.length)}. Nothing can overtake it there, and it can meet only a train that fits.`,
      of: { train, cause: `${train.consist.id}:${siding.track.index}` },
    };
  });
}

/** Of those beside single track. */
function longestSiding({ graph }: Scenario, train: Schedule): Lane | undefined {
  const path = usualPath(graph, train).filter(({ lane }) => lane && !lane.against && !lane.opposite.against);
  const sidings = path
    .flatMap(({ signal }) => signal.routes)
    .flatMap(({ intoSiding, lane }) => (intoSiding && isPassingPlace(lane) ? lane! : []));
  return sidings.sort((a, b) => b.track.length - a.track.length).at(0);
}
