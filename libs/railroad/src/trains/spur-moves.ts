import type { Leg, Scenario, Seconds, Spur, TrainId } from '@highball/scenario';
import type { Agenda } from '../agenda.js';
import type { Field } from '../field/field.js';
import type { Witness } from '../happenings.js';
import { include } from '../include.js';
import { legsUnder, pullOut } from './motion.js';
import { startingFrom, type Run, type TrainsState } from './state.js';
import type { Wires } from './wires.js';

/** Takes a train off the track into a spur, and puts it back. */
export class SpurMoves {
  constructor(
    private readonly scenario: Scenario,
    private readonly state: TrainsState,
    private readonly field: Field,
    private readonly agenda: Agenda,
    private readonly wires: Wires,
    private readonly witness: Witness,
  ) {}

  /** The leg that ends at a spur's switch, in the direction of a train that is in it. */
  legOf(train: TrainId): Leg {
    const { spurLeg } = this.state.trains[train];
    return spurLeg === null ? this.scenario.trains[train].start!.leg : this.scenario.graph.legs[spurLeg];
  }

  goIn(train: TrainId, spur: Spur): void {
    const record = this.state.trains[train];
    const run = record.run!;
    const under = legsUnder(run, this.scenario.graph.legs);
    record.run = null;
    record.spurLeg = run.legs[run.legs.length - 1];
    include(this.state.onTheRoad, train, false);
    this.field.occupancy.takeOff(train, under);
    this.wires.sight(run, [], under[under.length - 1].circuit!.station);
    this.witness?.({ type: 'spur', train: this.scenario.trains[train].id, spur: spur.place.id, move: 'in' });
  }

  comeOut(train: TrainId, spur: Spur, leaves: Seconds): Run {
    const t = this.agenda.second;
    const record = this.state.trains[train];
    const schedule = this.scenario.trains[train];
    const leg = this.legOf(train);
    const run = startingFrom(leg, schedule, record.stops.length, t);
    pullOut(run, leg, schedule);
    run.standingSince = run.heldUntil = leaves;

    const others = this.field.plant.trainsIn(leg.lane!).map((other) => this.state.trains[other].run!);
    const behind = others.filter(({ legs }) => {
      const head = this.scenario.graph.legs[legs[legs.length - 1]];
      return head.lane === leg.lane && head.laneOffset < leg.laneOffset;
    });
    if (behind.length > 0) run.enteredLane = behind[0].enteredLane - 1;
    record.run = run;
    this.state.onTheRoad.push(train);
    this.field.occupancy.putOn(train, leg, others.length - behind.length);
    this.wires.sight(run, [leg], leg.circuit!.station);
    if (record.departed === null) this.witness?.({ type: 'departed', train: schedule.id });
    record.departed ??= leaves;
    this.witness?.({ type: 'spur', train: schedule.id, spur: spur.place.id, move: 'out' });
    return run;
  }
}
