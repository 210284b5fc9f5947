import type { Command, View } from '@highball/protocol';
import type { ControlPoint, Scenario, Seconds, TerritoryId } from '@highball/scenario';
import { Repeats } from '../repeats.js';
import { leftOnTheDesk, leftOnThePlant } from './leftovers.js';
import { Repairs } from './repairs.js';

/** How often he looks over the whole machine, when no alert makes him. */
const LOOK_OVER: Seconds = 30;
/** How long a command is given to show its effect before it is repeated. */
const REPEAT_AFTER: Seconds = 120;

/** All that the relief dispatcher does for the plant, as against the trains' routes and orders. */
export class Chores {
  private readonly repairs: Repairs;
  private readonly given = new Repeats(REPEAT_AFTER);
  private held: readonly TerritoryId[] = [];
  private nextLook: Seconds = 0;

  constructor(private readonly scenario: Scenario) {
    this.repairs = new Repairs(scenario);
  }

  turn(view: View, t: Seconds, territories: ReadonlySet<TerritoryId>): Command[] {
    const { points, pointsById } = this.scenario.graph;
    const taken = [...territories].filter((territory) => !this.held.includes(territory));
    this.held = [...territories];
    const alerts = Object.entries(view.alerts).filter(([, { point }]) =>
      territories.has(pointsById.get(point)!.territory),
    );
    if (t < this.nextLook && taken.length + alerts.length === 0) return [];

    this.nextLook = t + LOOK_OVER;
    const stations = points.filter(({ territory }) => territories.has(territory));
    const wanted: Command[] = [
      ...taken.flatMap((territory) => leftOnTheDesk(this.scenario, view, territory)),
      ...this.helpers(view, territories),
      ...stations.flatMap((station) => this.tend(station, view, territories)),
      ...this.repairs.attend(stations, view, t),
      ...alerts.map(([id]): Command => ({ type: 'acknowledge', alert: Number(id) })),
    ];
    return this.given.without(wanted, t);
  }

  /** A second call for a helper that is on its way does no harm. */
  private helpers(view: View, territories: ReadonlySet<TerritoryId>): Command[] {
    const { graph, helperTime } = this.scenario;
    if (helperTime === undefined) return [];
    return Object.entries(view.trains).flatMap(([train, { status, circuit }]): Command[] => {
      if (status !== 'stalled') return [];
      const { station, track } = graph.circuits.find(({ id }) => id === circuit)!;
      const ends = track?.lanes.map(({ exit }) => exit.point) ?? [station];
      return ends.some(({ territory }) => territories.has(territory)) ? [{ type: 'assist', train }] : [];
    });
  }

  private tend(station: ControlPoint, view: View, territories: ReadonlySet<TerritoryId>): Command[] {
    const { id: point, territory } = station;
    const { control } = view.points[point];
    if (control === 'unknown' || control === 'crews') return [];
    const commands = leftOnThePlant(station, view, territories);
    if (control === 'automatic') commands.push({ type: 'restore', point });
    const { snow } = view.territories[this.scenario.territories[territory].id];
    if (view.levers[`${point}:melters`]?.position === (snow ? 'off' : 'on'))
      commands.push({ type: 'melters', point, on: snow });
    return commands;
  }
}
