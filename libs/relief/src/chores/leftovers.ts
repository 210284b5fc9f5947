import type { Command, View } from '@highball/protocol';
import type { ControlPoint, Scenario, TerritoryId, Track } from '@highball/scenario';

// What a person may have left set, and would work against the relief's own routes.

/** The cut-outs, stacked routes and released spur locks of a territory that has just been taken over. */
export function leftOnTheDesk({ graph, territories }: Scenario, view: View, index: TerritoryId): Command[] {
  const { id: territory } = territories[index];
  const commands: Command[] = [];
  if (view.territories[territory].autoClear) commands.push({ type: 'autoClear', on: false, territory });
  if (view.levers[`${territory}:auto-meets`]?.position === 'on')
    commands.push({ type: 'autoMeets', on: false, territory });
  for (const [key, { signal }] of Object.entries(view.stack))
    if (graph.homeSignals.some(({ id, point }) => id === signal && point.territory === index))
      commands.push({ type: 'unstack', stacked: Number(key) });
  for (const { place, track } of graph.spurs) {
    if (track.station.territory !== index || view.levers[`${place.id}:lock`]?.position !== 'on') continue;
    if (!Object.values(view.trains).some(({ spur }) => spur === place.id))
      commands.push({ type: 'unlock', spur: place.id, on: false });
  }
  return commands;
}

/** A station's fleeting and blocks. A block on a track that is shared with a neighbour may be his, and stays. */
export function leftOnThePlant(station: ControlPoint, view: View, held: ReadonlySet<TerritoryId>): Command[] {
  const { id: point } = station;
  const commands: Command[] = [];
  if (station.equipment.fleeting && station.signals.some(({ id }) => view.signals[id].fleeted))
    commands.push({ type: 'fleet', point, on: false });
  for (const { id, name } of station.switches)
    if (view.switches[id].blocked) commands.push({ type: 'blockSwitch', point, switch: name, on: false });
  for (const track of station.tracks) {
    if (!view.tracks[track.id].blocked || isWorkedOn(track, view)) continue;
    if (track.lanes.every(({ exit }) => held.has(exit.point.territory)))
      commands.push({ type: 'blockTrack', track: track.id, on: false });
  }
  return commands;
}

function isWorkedOn({ id }: Track, view: View): boolean {
  return Object.values(view.requests).some(
    ({ track, train, status }) => track === id && train === null && (status === 'granted' || status === 'working'),
  );
}
