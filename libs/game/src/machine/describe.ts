import type { Layout } from '@highball/protocol';
import type { ControlPoint, Scenario } from '@highball/scenario';
import { leversOf } from './desk.js';
import { lampsAt, leversAt } from './plates.js';

type Place = { point: string | null; territory: string };

export function describeMachine(scenario: Scenario): Pick<Layout, 'levers' | 'lamps'> {
  const { graph, territories } = scenario;
  const plate = ({ id, territory }: ControlPoint): Place => ({ point: id, territory: territories[territory].id });
  return {
    levers: [
      ...graph.points.flatMap((point) => describe(leversAt(point), plate(point))),
      ...territories.flatMap((each) => describe(leversOf(each, scenario), { point: null, territory: each.id })),
    ],
    lamps: graph.points.flatMap((point) => describe(lampsAt(point), plate(point))),
  };
}

function describe<Face>(
  fittings: readonly { id: string; kind: string; face(): Face }[],
  place: Place,
): ({ id: string; kind: string } & Place & Face)[] {
  return fittings.map((fitting) => ({ id: fitting.id, kind: fitting.kind, ...place, ...fitting.face() }));
}
