import type { Command, ViewItem } from '@highball/protocol';
import type { Scenario, Territory } from '@highball/scenario';
import { lit, type LeverFitting } from './fitting.js';

type DeskLever = LeverFitting<ViewItem<'territories'>>;

/** The levers that belong to a whole territory. They need no code button. */
export function leversOf({ id: territory, index }: Territory, { graph, positions }: Scenario): DeskLever[] {
  const canClear = graph.points.some((point) => point.territory === index && point.automaticClearing !== 'none');
  const command =
    (type: 'autoClear' | 'acceptAll') =>
    (on: boolean): Command => ({ type, on, territory });
  const levers = [
    canClear &&
      toggle(`${territory}:auto-clear`, 'Automatic clearing', 'Auto clear', command('autoClear'), 'autoClear'),
    positions.length > 1 &&
      toggle(`${territory}:accept-all`, 'Accept all trains', 'Accept all', command('acceptAll'), 'acceptsAll'),
  ];
  return levers.filter((lever) => lever !== false);
}

function toggle(
  id: string,
  name: string,
  legend: string,
  turn: (on: boolean) => Command,
  field: 'autoClear' | 'acceptsAll',
): DeskLever {
  return {
    id,
    kind: 'cut-out',
    face: () => ({
      legend,
      name,
      positions: [
        { id: 'off', legend: 'Off', name: 'Off', command: turn(false) },
        { id: 'on', legend: 'On', name: 'On', command: turn(true) },
      ],
      lamps: [{ legend: 'On', colour: 'white', meaning: 'In service' }],
    }),
    read: (territory) => ({ position: territory[field] ? 'on' : 'off', lamps: [lit(territory[field])] }),
  };
}
