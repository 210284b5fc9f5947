import type { Command } from '@highball/protocol';
import { routesOutOf, type ControlPoint, type Route, type Seconds, type TrainId } from '@highball/scenario';
import type { Means } from '../../locks.js';
import type { Course } from '../courses.js';
import { callHelper } from '../helper.js';
import type { OfficeParts } from '../parts.js';
import type { AutomationState } from '../state.js';
import { Choice } from './choice.js';
import { claimOf, type Claim } from './claims.js';
import { inOrderOfMerit, Prospect } from './prospect.js';
import { WayOut } from './way-out.js';

/** How long a signal may stay at stop for no visible reason before the office takes it to have failed. */
const BENEFIT_OF_DOUBT: Seconds = 90;

/** Automatic meets from the office: lines each train's routes as it comes, and never into a deadlock. */
export class Meets {
  private wayOut: WayOut | undefined;

  constructor(
    private readonly state: AutomationState,
    private readonly parts: OfficeParts,
  ) {}

  /** Lines the next route for a train, at the end of its course or out of its yard, if that can safely be done. */
  route(course: Course): void {
    const { scenario, sheet, board, gate } = this.parts;
    const { graph } = scenario;
    const { train, end } = course;
    const { yard, word, isReady } = sheet.entry(train);
    const routes = end ? end.exit.routes : routesOutOf(graph, graph.places[yard!]);
    const ranked = inOrderOfMerit(graph, scenario.trains[train], course.stop, routes);
    const options = ranked.filter(({ signal }) => !board.routeAt(signal));
    // A train that leaves a yard waits for its own track, and does not take whichever lead is free.
    const [usual] = ranked;
    if (options.length === 0 || options[0] !== usual || !gate(usual, train)) return;

    const isAtSignal = end ? word?.signal === end.exit.index : isReady;
    const means: Means = isAtSignal && this.isFalselyLocked(usual) ? 'hand' : 'power';
    if (options.every((route) => this.parts.locks.againstRoute(route, means))) return;
    const plan = new Choice(this.prospectFor(course), this.parts).among(options, word !== null, means);
    if (!plan || !gate(plan.routes[0], train)) return;

    for (const { claim, rest } of plan.displaced)
      this.state.plans[claim.schedule.index] = rest.plan.map(({ index }) => index);
    this.state.plans[train] = plan.routes.map(({ index }) => index);
    this.line(plan.routes[0], train, means);
  }

  /** Talks a waiting train past a signal that should have cleared and has not. Returns when to look again, if need be. */
  checkSignal({ train, linings }: Course): Seconds | undefined {
    const { board, sheet, agenda } = this.parts;
    const { word, isReady, yard } = sheet.entry(train);
    const route = linings[0]?.confirmed ? linings[0].route : undefined;
    const isInDoubt =
      route !== undefined &&
      this.state.meets[route.signal.point.territory] &&
      (yard === null ? word?.signal === route.signal.index : isReady) &&
      !board.signalLamps(route.signal).clear &&
      !route.block.circuits.some((circuit) => sheet.hasTrainOn(circuit));
    const since = (this.state.doubts[train] = isInDoubt ? (this.state.doubts[train] ?? agenda.second) : null);
    if (!route || since === null) return undefined;
    if (agenda.second < since + BENEFIT_OF_DOUBT) return since + BENEFIT_OF_DOUBT;
    this.state.doubts[train] = null;
    this.line(route, train, 'hand');
    return undefined;
  }

  /** For a train that has stalled. */
  sendHelper(train: TrainId): void {
    const { sheet, scenario } = this.parts;
    if (scenario.helperTime === undefined || !callHelper(train, this.parts)) return;
    this.tell(sheet.stationOf(train), { type: 'assist', train: scenario.trains[train].id });
  }

  /** Every train that has any track. */
  claims(): Claim[] {
    const { scenario, sheet, courses } = this.parts;
    const trains = new Set(sheet.onTheRoad);
    for (const place of scenario.graph.places) {
      if (sheet.announcedAt(place).length === 0) continue;
      for (const signal of scenario.graph.yardSignals[place.index]) {
        const train = courses.trainLeavingBy(signal);
        if (train !== undefined) trains.add(train);
      }
    }
    return [...trains].map((train) => this.claimOf(courses.of(train)));
  }

  tell(point: ControlPoint, command: Command): void {
    this.parts.witness?.({
      type: 'automatic',
      territory: this.parts.scenario.territories[point.territory].id,
      command,
    });
  }

  private prospectFor(course: Course): Prospect {
    const others = this.claims().filter(({ schedule }) => schedule.index !== course.train);
    this.wayOut ??= new WayOut(this.parts.scenario, this.parts.sheet);
    return new Prospect(this.claimOf(course), others, this.wayOut, this.parts);
  }

  private claimOf(course: Course): Claim {
    const remembered = this.state.plans[course.train].map((route) => this.parts.scenario.graph.routes[route]);
    return claimOf(course, remembered, this.parts);
  }

  /** A switch that a failed circuit has locked can still be thrown by hand. */
  private isFalselyLocked({ signal }: Route): boolean {
    const { board, sheet, locks } = this.parts;
    return signal.point.switches.some(
      (points) =>
        !locks.routeOver(points) &&
        points.circuits.some((circuit) => board.isOccupied(circuit) && !sheet.hasTrainOn(circuit)),
    );
  }

  private line(route: Route, train: TrainId, means: Means): void {
    const { point, leg, track: from } = route.signal;
    const { id } = this.parts.scenario.trains[train];
    const to = route.mirror.signal.track;
    this.parts.board.send(point, { kind: means === 'hand' ? 'authorize' : 'route', route: route.index, train }, true);
    if (means === 'hand') this.tell(point, { type: 'authorize', train: id, to });
    else this.tell(point, { type: 'route', point: point.id, direction: leg.direction, from, to, train: id });
  }
}
