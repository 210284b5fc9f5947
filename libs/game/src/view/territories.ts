import type { ViewItem } from '@highball/protocol';
import type { Office, OfficeParts } from '@highball/railroad';
import type { Territory, TerritoryId, TrainId } from '@highball/scenario';
import type { GameState } from '../state.js';

export function territoryItem({ index }: Territory, state: GameState, office: Office): ViewItem<'territories'> {
  const { trains, graph } = office.parts.scenario;
  const { automation, alerts, upkeep } = office.state;
  const holder = state.roster.holders[index];
  const { all, offered, accepted } = state.acceptance[index];
  const idOf = (train: TrainId): string => trains[train].id;
  const rung = (stroke: (typeof alerts.lastStroke)[number]): ViewItem<'territories'>['bell'] =>
    stroke && { ...stroke, train: idOf(stroke.train), point: graph.points[stroke.point].id };
  return {
    holder: holder?.position ?? null,
    dispatcher: holder?.dispatcher ?? null,
    automaticMeets: automation.meets[index] || automation.unattended,
    autoClear: automation.clearing[index],
    acceptsAll: all,
    offered: offered.map(idOf),
    accepted: accepted.map(idOf),
    bell: rung(alerts.lastStroke[index]),
    osBell: rung(alerts.lastOs[index]),
    power: upkeep.power,
    snow: isSnowing(index, office.parts),
    transfer: state.transfers[index],
  };
}

export function isSnowing(territory: TerritoryId, { scenario, upkeep }: OfficeParts): boolean {
  return upkeep.state.storms
    .map((index) => scenario.disruptions[index])
    .some((storm) => storm.kind === 'snow' && storm.switches.some(({ point }) => point.territory === territory));
}
