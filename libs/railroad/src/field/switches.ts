import type { Millis, Switch, SwitchPosition } from '@highball/scenario';
import type { Agenda, Timers } from '../agenda.js';
import type { Witness } from '../happenings.js';
import type { Means } from '../locks.js';
import type { TruePlant } from './true-plant.js';

/** To climb down, take the machine off power, and throw it. */
const BY_HAND: Millis = 90_000;

/** The switch machines. They move when told to: asking the locks first is the interlocking's job. */
export class Switches {
  private readonly throws: Timers;

  constructor(
    private readonly plant: TruePlant,
    private readonly agenda: Agenda,
    private readonly byPower: Millis,
    private readonly changed: (points: Switch) => void,
    private readonly witness: Witness,
  ) {
    this.throws = agenda.timers('switches', plant.graph.switches.length, (index) =>
      this.land(plant.graph.switches[index]),
    );
  }

  throw(points: Switch, position: SwitchPosition, means: Means): void {
    const state = this.plant.state.switches[points.index];
    if (this.plant.lies(points) === position || (means === 'power' && state.failures > 0)) return;
    state.moving = position;
    this.throws.set(points.index, this.agenda.now + (means === 'power' ? this.byPower : BY_HAND));
    this.witness?.({ type: 'switch', point: points.point.id, switch: points.id, position: 'moving' });
    this.changed(points);
  }

  private land(points: Switch): void {
    const state = this.plant.state.switches[points.index];
    state.position = state.moving!;
    state.moving = null;
    this.witness?.({ type: 'switch', point: points.point.id, switch: points.id, position: state.position });
    this.changed(points);
  }
}
