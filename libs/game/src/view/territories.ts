import type { ViewItem } from '@highball/protocol';
import type { Office } from '@highball/railroad';
import type { Territory, TrainId } from '@highball/scenario';
import type { GameState } from '../state.js';

export function territoryItem({ index }: Territory, state: GameState, office: Office): ViewItem<'territories'> {
  const { trains, graph } = office.parts.scenario;
  const { automation, alerts } = office.state;
  const holder = state.roster.holders[index];
  const { all, offered, accepted } = state.acceptance[index];
  const stroke = alerts.lastStroke[index];
  const idOf = (train: TrainId): string => trains[train].id;
  return {
    holder: holder?.position ?? null,
    dispatcher: holder?.dispatcher ?? null,
    automaticMeets: automation.meets[index],
    autoClear: automation.clearing[index],
    acceptsAll: all,
    offered: offered.map(idOf),
    accepted: accepted.map(idOf),
    bell: stroke && { ...stroke, train: idOf(stroke.train), point: graph.points[stroke.point].id },
    transfer: state.transfers[index],
  };
}
