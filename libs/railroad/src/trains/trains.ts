import type { ControlPoint, HomeSignal, Scenario, Seconds, Signal, Speed, TrainId } from '@highball/scenario';
import type { Agenda, Timers } from '../agenda.js';
import type { Field } from '../field/field.js';
import type { Witness } from '../happenings.js';
import { Engineer } from './engineer.js';
import { STOP_BEFORE_PROCEEDING } from './lookout.js';
import { changeEnds, consistOf, leavingTime, legsUnder } from './motion.js';
import { catchUp } from './open-running.js';
import { Passage } from './passage.js';
import { mayOverrun } from './reliance.js';
import { SignalledRoad } from './signalled-road.js';
import { SpurMoves } from './spur-moves.js';
import { Stabling } from './stabling.js';
import { startingFrom, type Run, type TrainsState } from './state.js';
import type { Wires } from './wires.js';
import { Work, type Moves } from './work.js';
import { Yards } from './yards.js';

/** How long a crew stands before it walks to the telephone. */
const PATIENCE: Seconds = 120;
/** How long it takes to recharge the brakes after an overrun. */
const AFTER_OVERRUN: Seconds = 120;

/** The trains and their crews. A train takes a step only when it has something to do, and sleeps otherwise. */
export class Trains {
  readonly yards: Yards;
  readonly work: Work;
  readonly spurs: SpurMoves;
  readonly stabling: Stabling;
  readonly road: SignalledRoad;
  private readonly engineer: Engineer;
  private readonly passage: Passage;
  private readonly hasTurnbacks: boolean;

  /** `steps` must be the agenda's first timers, so that in each second the trains move before anything else does. */
  constructor(
    private readonly scenario: Scenario,
    private readonly state: TrainsState,
    private readonly field: Field,
    slowOrders: ReadonlyMap<number, Speed>,
    private readonly agenda: Agenda,
    private readonly steps: Timers,
    private readonly wires: Wires,
    private readonly witness: Witness,
  ) {
    this.passage = new Passage(scenario, state, field, agenda, wires, witness);
    this.road = new SignalledRoad(scenario, field.plant, state, slowOrders, this.passage, wires);
    this.engineer = new Engineer(scenario.graph.legs, scenario.signalling.aspects, this.road);
    this.yards = new Yards(scenario, state, field.plant, this.road, agenda, (train, signal) =>
      this.depart(train, signal),
    );
    this.spurs = new SpurMoves(scenario, state, field, agenda, wires, witness);
    this.stabling = new Stabling(scenario, state, field, agenda, wires, witness);
    this.hasTurnbacks = scenario.trains.some(({ start }) => start?.standing?.turns);
    const moves: Moves = {
      intoSpur: (train) => {
        wires.log().takenOff(state.trains[train].run!);
        this.spurs.goIn(train, this.work.spurOf(train)!);
        this.wakeAll();
      },
      outOfSpur: (train, spur, leaves) => {
        const run = this.spurs.comeOut(train, spur, leaves);
        wires.log().putOn(run);
        this.wakeAt(run, leaves + 1);
      },
      goOn: (train, leaves) => {
        const run = state.trains[train].run!;
        run.standingSince = run.heldUntil = Math.max(leaves, agenda.second);
        this.wake(train);
      },
    };
    this.work = new Work(scenario, state, field, agenda, moves, wires);
  }

  /** A train is made up at its origin. */
  ready(train: TrainId): void {
    const { from, start } = this.scenario.trains[train];
    this.wires.report({ kind: 'ready', train });
    if (!start) return this.yards.receive(train, from);
    if (start.spur) return this.work.ready(train);
    const run = this.state.trains[train].run!;
    run.early = false;
    run.standingSince = run.heldUntil = this.agenda.second;
    this.wake(train);
  }

  distract(train: TrainId, on: boolean): void {
    this.state.trains[train].inattentive = on;
  }

  step(train: TrainId): void {
    const { run, job } = this.state.trains[train];
    const t = this.agenda.second;
    if (!run || job) return;
    if (run.turning) this.turn(run, t);
    if (run.turning || run.early) return;
    if (run.halting && run.speed === 0) this.halted(run, t);
    if (run.stalled) return;
    if (t <= run.heldUntil) return this.wakeAt(run, run.heldUntil + 1);

    const { standingSince } = run;
    const progress = this.engineer.drive(run, this.scenario.trains[train], t);
    if (standingSince !== null && run.standingSince !== standingSince) this.started(run, t);
    if (run.legs.length === 1 && this.scenario.graph.legs[run.legs[0]].yard) return this.leaveTheStage(run);

    if (progress === 'open') this.wakeAt(run, t + this.engineer.openSteps);
    else if (progress === 'at-stop') this.makeStop(run, t);
    else if (progress === 'moving' || run.halting) this.wakeAt(run, t + 1);
    else if (progress === 'stalled') this.stall(run);
    else this.stand(run, t);
  }

  /** A train's state at the present second, once every train has taken its step; null if it is not on the road. */
  runOf(train: TrainId): Run | null {
    const { run } = this.state.trains[train];
    if (run) catchUp(run, this.agenda.second, this.scenario.graph.legs, consistOf(this.scenario.trains[train], run));
    return run;
  }

  signalChanged({ leg }: Signal): void {
    if (leg.yard) this.yards.lookAtSignals(leg.yard);
    else for (const train of this.field.plant.trainsIn(leg.lane!)) this.wake(train);
    // A train that is waiting to change ends may now have nothing behind it.
    if (this.hasTurnbacks)
      for (const train of this.state.onTheRoad) if (this.state.trains[train].run!.turning) this.wake(train);
  }

  /** Lights a station's lamps afresh for the trains that are on its circuits, or in approach to it. */
  sightAllAt(station: ControlPoint): void {
    const { legs } = this.scenario.graph;
    for (const train of this.state.onTheRoad) {
      const run = this.state.trains[train].run!;
      if (run.legs.some((index) => [legs[index].circuit?.station, legs[index].lane?.exit.point].includes(station)))
        this.passage.sight(run, station);
    }
  }

  wakeAll(): void {
    for (const train of this.state.onTheRoad) this.wake(train);
  }

  /** A crew that is standing can be told that the signal is gone, and then no longer relies on it. */
  isReliedOn(signal: HomeSignal): boolean {
    let relied = false;
    for (const train of this.state.onTheRoad) {
      const run = this.runOf(train)!;
      if (!mayOverrun(run, signal, this.scenario, this.road)) continue;
      if (run.speed > 0) relied = true;
      else if (this.scenario.signalling.aspects.named(run.passed).stopsIn > 1) run.passed = 'approach';
    }
    return relied;
  }

  /** Whether a signal is the next home signal that a train will come to. */
  isHeadingFor(train: TrainId, signal: HomeSignal): boolean {
    const { run, yard, departed } = this.state.trains[train];
    if (!run)
      return signal.leg.yard?.index === (yard ?? (departed === null ? this.scenario.trains[train].from.index : -1));
    const head = this.scenario.graph.legs[run.legs[run.legs.length - 1]];
    return (head.lane ?? this.field.occupancy.routeUsedBy(train, head)?.lane)?.exit === signal;
  }

  orderToReverse(train: TrainId, backing: boolean): void {
    const { run, arrived, job } = this.state.trains[train];
    if (!run || job || arrived !== null || run.turning || run.early)
      return this.wires.report({ kind: 'cannot-reverse', train });
    run.reversing = run.backing !== backing;
    run.halting = run.reversing || run.overran || run.closing;
    this.wake(train);
  }

  helperArrives(train: TrainId): void {
    const run = this.runOf(train);
    if (run) {
      run.helpers++;
      run.stalled = false;
      this.wake(train);
    }
    this.wires.report({ kind: 'assisted', train });
  }

  private depart(train: TrainId, signal: HomeSignal): void {
    const t = this.agenda.second;
    const record = this.state.trains[train];
    const schedule = this.scenario.trains[train];
    this.wires.log().leftYard(train, signal.leg.yard!.index);
    const run = (record.run = startingFrom(signal.leg, schedule, record.stops.length, t));
    record.departed ??= t;
    this.state.onTheRoad.push(train);
    this.witness?.({ type: 'departed', train: schedule.id });
    this.wires.log().putOn(run);
    this.engineer.enterNextLeg(run, true);
    this.wakeAt(run, t + 1);
  }

  private leaveTheStage(run: Run): void {
    const { train, legs } = run;
    const record = this.state.trains[train];
    this.wires.log().takenOff(run);
    record.run = null;
    this.state.onTheRoad.splice(this.state.onTheRoad.indexOf(train), 1);
    if (record.arrived !== null) return;
    const terminal = this.scenario.graph.legs[legs[0]].yard!;
    this.yards.receive(train, terminal);
    this.wires.report({ kind: 'back-in-yard', train, yard: terminal.index });
  }

  private started(run: Run, t: Seconds): void {
    run.reported = false;
    this.noteLeaving(run, t - 1);
    // Any train that had closed up behind this one can follow.
    for (const train of this.state.onTheRoad) if (this.state.trains[train].run!.speed === 0) this.wake(train);
  }

  private noteLeaving({ train }: Run, t: Seconds): void {
    const record = this.state.trains[train];
    const stop = record.stops.at(-1);
    if (stop) stop.departed ??= t;
    if (record.departed === null) this.witness?.({ type: 'departed', train: this.scenario.trains[train].id });
    record.departed ??= t;
  }

  /** For a train that has drawn up at the station where it ends. */
  private end(run: Run, t: Seconds): void {
    this.passage.arrive(run);
    const next = this.stabling.end(run);
    if (next?.turning) this.turn(next, t);
    else this.wakeAll();
  }

  private turn(run: Run, t: Seconds): void {
    if (!this.field.occupancy.mayReverse(run.train, legsUnder(run, this.scenario.graph.legs))) return;
    run.turning = false;
    this.changeEnds(run, t, 'approach');
    this.wires.found(run, legsUnder(run, this.scenario.graph.legs));
    this.wakeAll();
  }

  private makeStop(run: Run, t: Seconds): void {
    const { train, stop } = run;
    const { stops } = this.state.trains[train];
    this.noteLeaving(run, t);
    if (stop === this.scenario.trains[train].stops.length) return this.end(run, t);
    stops.push({ arrived: t, departed: null });
    run.standingSince = run.heldUntil = leavingTime(this.scenario.trains[train], run.stop++, t);
    this.wires.report({ kind: 'at-stop', train, leaves: run.heldUntil });
    this.work.begin(run);
    this.wakeAt(run, run.heldUntil + 1);
  }

  private stall(run: Run): void {
    run.stalled = true;
    this.witness?.({ type: 'stalled', train: this.scenario.trains[run.train].id });
    this.wires.report({ kind: 'stalled', train: run.train });
  }

  private stand(run: Run, t: Seconds): void {
    const { obstruction, signal } = this.engineer.lookout;
    const since = run.standingSince!;
    if (obstruction === 'signal' && signal?.kind === 'home') this.throwByHand(signal);
    if (!run.reported && t >= since + PATIENCE) {
      run.reported = true;
      const kind = obstruction === 'wrong-route' ? obstruction : obstruction === 'orders' ? 'needs-orders' : 'standing';
      this.wires.report({ kind, train: run.train, signal: obstruction === 'train' ? null : (signal?.index ?? null) });
    }
    if (since === t || (obstruction === 'train' && this.road.leader!.speed > 0)) this.wakeAt(run, t + 1);
    else if (t <= since + STOP_BEFORE_PROCEEDING) this.wakeAt(run, since + STOP_BEFORE_PROCEEDING + 1);
    else if (!run.reported) this.wakeAt(run, since + PATIENCE);
  }

  /** Where switches are left to crews, a train stops at the signal while a brakeman lines its route. */
  private throwByHand(signal: HomeSignal): void {
    for (const { switch: points } of this.field.plant.routeAt(signal)?.settings ?? [])
      if (this.field.plant.isLeftToCrews(points)) this.field.interlocking.throwForWaitingRoute(points, 'hand');
  }

  private halted(run: Run, t: Seconds): void {
    if (run.closing) run.heldUntil = Math.max(run.heldUntil, t + Math.ceil(this.scenario.signalling.handTime / 1000));
    if (run.overran) run.heldUntil = Math.max(run.heldUntil, t + AFTER_OVERRUN);
    if (run.reversing) this.reverse(run, t);
    run.halting = run.overran = run.reversing = run.closing = false;
  }

  private reverse(run: Run, t: Seconds): void {
    if (run.slack > 0 || !this.field.occupancy.mayReverse(run.train, legsUnder(run, this.scenario.graph.legs)))
      return this.wires.report({ kind: 'cannot-reverse', train: run.train });
    this.changeEnds(run, t, 'restricting');
  }

  private changeEnds(run: Run, t: Seconds, passed: string): void {
    const under = legsUnder(run, this.scenario.graph.legs);
    this.field.occupancy.reverse(run.train, under);
    this.wires.log().takenOff(run);
    changeEnds(run, this.scenario.graph.legs);
    this.wires.log().putOn(run);
    Object.assign(run, { passed, stalled: false, reported: false, enteredLane: t, standingSince: t });
    this.witness?.({ type: 'reversed', train: this.scenario.trains[run.train].id });
    for (const station of new Set(under.map(({ circuit }) => circuit?.station)))
      if (station) this.passage.sight(run, station);
  }

  wake(train: TrainId): void {
    this.steps.setBy(train, this.steps.nextTurn(train));
  }

  private wakeAt({ train }: Run, t: Seconds): void {
    this.steps.setBy(train, t * 1000);
  }
}
