import type { Scenario, Schedule } from '@highball/scenario';
import type { Agenda } from '../agenda.js';
import type { Field } from '../field/field.js';
import type { Witness } from '../happenings.js';
import { include } from '../include.js';
import { legsUnder } from './motion.js';
import { stabledTrains, standingAtOrigin, startingFrom, type Run, type TrainsState } from './state.js';
import type { Wires } from './wires.js';

/** Trains that start or end at a station: they stand there from the first, become one another, or are put away. */
export class Stabling {
  constructor(
    private readonly scenario: Scenario,
    private readonly state: TrainsState,
    private readonly field: Field,
    private readonly agenda: Agenda,
    private readonly wires: Wires,
    private readonly witness: Witness,
  ) {}

  /** For a game that has just begun. */
  setOut(): void {
    for (const train of stabledTrains(this.scenario)) {
      const run = standingAtOrigin(train, 0);
      this.field.occupancy.setDown(train.index, train.start!.standing!.legs);
      this.putOn(run);
      this.wires.found(run, legsUnder(run, this.scenario.graph.legs));
    }
  }

  /** For a train that has arrived at its station. Gives the train that it becomes, if any. */
  end(run: Run): Run | undefined {
    const { becomes } = this.scenario.trains[run.train];
    this.wires.log().takenOff(run);
    this.state.trains[run.train].run = null;
    include(this.state.onTheRoad, run.train, false);
    const next = becomes && this.takeOver(run, becomes);
    if (next) this.wires.found(next, legsUnder(next, this.scenario.graph.legs));
    else this.field.occupancy.takeOff(run.train, legsUnder(run, this.scenario.graph.legs));
    this.wires.found(run, []);
    return next;
  }

  /** One that has to change ends is backing until it has, so that everybody knows which way it faces. */
  private takeOver({ train, legs, head, rear, slack, enteredLane }: Run, schedule: Schedule): Run {
    const { turns } = schedule.start!.standing!;
    const run = startingFrom(schedule.start!.leg, schedule, 0, this.agenda.second);
    Object.assign(run, { legs, head, rear, slack, enteredLane, passed: 'approach', turning: turns, backing: turns });
    this.field.occupancy.renumber(train, schedule.index, legsUnder(run, this.scenario.graph.legs));
    this.putOn(run);
    this.witness?.({ type: 'became', train: this.scenario.trains[train].id, as: schedule.id });
    return run;
  }

  private putOn(run: Run): void {
    run.early = true;
    this.state.trains[run.train].run = run;
    this.state.onTheRoad.push(run.train);
    this.wires.log().putOn(run);
  }
}
