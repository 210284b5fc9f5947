import type { CommandOf } from '@highball/protocol';
import type { ControlPoint, Route, TrainId } from '@highball/scenario';
import type { OfficeParts } from '../parts.js';
import { routesNamed } from './names.js';

/**
 * The route that a command means. At a terminal that trains also run through, tracks that are left out follow the next
 * train: from the yard if it starts there, and into the yard if it ends there.
 */
export function routeMeant(point: ControlPoint, command: CommandOf<'route'>, parts: OfficeParts): Route {
  const routes = routesNamed(point, command);
  const [usual] = routes;
  if (usual.signal.leg.yard || usual.terminal || point.place.kind !== 'terminal') return usual;

  const arriving = parts.courses.nextTrainFor(...usual.signal.routes);
  const outOfYard = routes.find(({ signal }) => signal.leg.yard);
  if (
    outOfYard &&
    (command.train !== undefined || isFirst(parts.courses.nextTrainFor(outOfYard), arriving, usual, parts))
  ) {
    return outOfYard;
  }
  const endsHere = arriving !== undefined && parts.scenario.trains[arriving].to === point.place;
  return (endsHere && routes.find(({ signal, terminal }) => signal === usual.signal && terminal)) || usual;
}

function isFirst(
  leaving: TrainId | undefined,
  arriving: TrainId | undefined,
  through: Route,
  { sheet, locks }: OfficeParts,
): boolean {
  if (leaving === undefined || arriving === undefined) return leaving !== undefined;
  if (locks.isHeld(through.signal.leg.lane!)) return false;
  const { yard, ready } = sheet.entry(leaving);
  return yard !== null || ready <= sheet.entry(arriving).ready;
}
