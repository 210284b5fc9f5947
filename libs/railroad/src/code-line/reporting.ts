import type { ControlPoint, Leg, Scenario, Seconds, Spur, TrainId } from '@highball/scenario';
import type { Agenda, Timers } from '../agenda.js';
import type { Occupancy } from '../field/occupancy.js';
import { legsUnder } from '../trains/motion.js';
import type { Run, TrainsState } from '../trains/state.js';
import { CALLING_IN } from '../wayside/operators.js';
import type { Wayside } from '../wayside/wayside.js';
import type { Sighting } from './codes.js';
import { stationSeeing } from './in-sight.js';
import type { TrainReport } from './telephone.js';

/** What a crew would not find a telephone to say. From beyond the lamps, it waits until the train is next heard of. */
const ROUTINE: readonly TrainReport['kind'][] = [
  'at-stop',
  'at-work',
  'wants',
  'out-of-spur',
  'done-switching',
  'reset',
];
/** What yards say, by wires of their own. */
const FROM_YARDS: readonly TrainReport['kind'][] = [
  'listed',
  'late',
  'approaching',
  'ready',
  'back-in-yard',
  'arrived',
];
const WAITING: readonly TrainReport['kind'][] = ['standing', 'wrong-route', 'needs-orders'];

export interface ReportingState {
  held: { t: Seconds; report: TrainReport }[];
  /** What crews will say when they get to a telephone. */
  calls: TrainReport[];
}

export interface ReportingEnds {
  reaches(station: ControlPoint): boolean;
  /** The spur that a train is at or in. */
  spurOf(train: TrainId): Spur | undefined;
  byCode(station: ControlPoint, sighting: Sighting): void;
  byTelephone(sighting: Sighting): void;
  hear(report: TrainReport, t: Seconds): void;
}

/** How word of a train reaches the office: by lamps, where there are any, and otherwise by operators and telephones. */
export class Reporting {
  private readonly callsIn: Timers;

  constructor(
    private readonly scenario: Scenario,
    private readonly state: ReportingState,
    private readonly trains: TrainsState,
    private readonly occupancy: Occupancy,
    private readonly agenda: Agenda,
    private readonly wayside: Wayside | undefined,
    private readonly ends: ReportingEnds,
  ) {
    this.callsIn = agenda.timers('callsIn', scenario.trains.length, (train) => this.callIn(train));
  }

  sight(run: Run, legs: readonly Leg[], station: ControlPoint): void {
    const { ends } = this;
    const isLit = (leg: Leg): boolean => this.stationSeeing(leg) !== undefined;
    const head = legs.at(-1);
    const through = ends.reaches(station) ? station : head && this.stationSeeing(head);
    const whole = this.sightingOf(run, legs, false);
    this.wayside?.sight(whole);
    if (through) {
      const lit = litPart(legs, isLit);
      if (lit.at(-1) === head) this.release(run.train);
      ends.byCode(through, lit.length === legs.length ? whole : this.sightingOf(run, lit, lit.length === 0));
    } else if (!legs.some(isLit) && this.isPassingOperator(legs, station)) {
      this.telephone(run, legs);
    }
  }

  /** A train changes its number in an instant, so the office must not have to wait for codes to hear of either. */
  found(run: Run, legs: readonly Leg[]): void {
    const lit = litPart(legs, (leg) => this.stationSeeing(leg) !== undefined);
    const isDark = lit.length === 0 && legs.length > 0;
    this.wayside?.sight(this.sightingOf(run, legs, false));
    this.release(run.train);
    this.ends.byTelephone(this.sightingOf(run, isDark ? legs.slice(-1) : lit, isDark));
  }

  report(report: TrainReport): void {
    const { agenda } = this;
    const { train, kind } = report;
    this.wayside?.hear(report);
    if (FROM_YARDS.includes(kind) || !this.isBeyondLamps(train)) return this.pass(report);
    if (ROUTINE.includes(kind)) return void this.state.held.push({ t: agenda.second, report });
    if (!WAITING.includes(kind)) return this.ringUp(report);
    this.state.calls = [...this.state.calls.filter((call) => call.train !== train), report];
    this.callsIn.set(train, agenda.now + CALLING_IN * 1000);
  }

  /** When a station is back on the line, what was held back there comes in. */
  contactRestored(): void {
    for (const { report } of this.state.held) if (!this.isBeyondLamps(report.train)) this.release(report.train);
    for (const { train } of this.state.calls) if (!this.isBeyondLamps(train)) this.callsIn.set(train, this.agenda.now);
  }

  private callIn(train: TrainId): void {
    const report = this.state.calls.find((call) => call.train === train)!;
    this.state.calls = this.state.calls.filter((call) => call !== report);
    if (this.trains.trains[train].run?.reported) this.ringUp(report);
    this.wayside?.lookSoon();
  }

  /** A crew that telephones says where it is. */
  private ringUp(report: TrainReport): void {
    const { run } = this.trains.trains[report.train];
    const legs = run ? legsUnder(run, this.scenario.graph.legs).filter(({ yard }) => !yard) : [];
    if (run && legs.length > 0 && !legs.some((leg) => this.stationSeeing(leg))) this.telephone(run, legs);
    this.pass(report);
  }

  /** An operator reports a train as it comes into his station and as it leaves, and a yard when it is all in. */
  private isPassingOperator(legs: readonly Leg[], station: ControlPoint): boolean {
    const leading = legs.at(-1);
    if (!station.place.operator) return false;
    if (!leading) return station.place.kind === 'terminal';
    return !leading.lane && leading.circuit!.station === station && legs.at(-2)?.circuit !== leading.circuit;
  }

  private telephone(run: Run, legs: readonly Leg[]): void {
    this.release(run.train);
    this.ends.byTelephone(this.sightingOf(run, legs.slice(-1), legs.length > 0));
  }

  private pass(report: TrainReport): void {
    this.release(report.train);
    this.ends.hear(report, this.agenda.second);
  }

  private release(train: TrainId): void {
    const { held } = this.state;
    if (!held.some(({ report }) => report.train === train)) return;
    this.state.held = held.filter(({ report }) => report.train !== train);
    for (const { t, report } of held) if (report.train === train) this.ends.hear(report, t);
  }

  private isBeyondLamps(train: TrainId): boolean {
    const { run, job } = this.trains.trains[train];
    const head = run && this.scenario.graph.legs[run.legs[run.legs.length - 1]];
    if (head) return !head.yard && !this.stationSeeing(head);
    return job !== null && !this.ends.reaches(this.ends.spurOf(train)!.track.station);
  }

  private stationSeeing(leg: Leg): ControlPoint | undefined {
    return stationSeeing(leg, (station) => this.ends.reaches(station));
  }

  private sightingOf(run: Run, legs: readonly Leg[], unseen: boolean): Sighting {
    const head = legs.at(-1);
    return {
      train: run.train,
      serial: ++this.trains.trains[run.train].sightings,
      t: Math.min(this.agenda.second, run.standingSince ?? Infinity),
      legs: legs.map(({ index }) => index),
      unseen,
      route: (head && this.occupancy.routeUsedBy(run.train, head)?.index) ?? null,
      since: run.enteredLane,
      backing: run.backing,
    };
  }
}

/** The foremost part of a train that lamps show. */
function litPart(legs: readonly Leg[], isLit: (leg: Leg) => boolean): readonly Leg[] {
  if (legs.every(isLit)) return legs;
  const upToHead = legs.slice(0, legs.findLastIndex(isLit) + 1);
  return upToHead.slice(upToHead.findLastIndex((leg) => !isLit(leg)) + 1);
}
