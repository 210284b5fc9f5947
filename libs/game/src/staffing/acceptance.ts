import type { Command } from '@highball/protocol';
import { include, Refused, trainNamed, type Authority, type Office } from '@highball/railroad';
import {
  bestPath,
  routesOutOf,
  type Route,
  type Scenario,
  type Schedule,
  type TerritoryId,
  type TrainId,
} from '@highball/scenario';
import type { Roster } from './roster.js';

/** By territory: which trains its holder has been offered, and which he has accepted. */
export type AcceptanceState = { all: boolean; offered: TrainId[]; accepted: TrainId[] }[];

export type AcceptanceCommand = Extract<Command, { type: 'offer' | 'accept' | 'acceptAll' }>;

export function initialAcceptance({ territories }: Scenario): AcceptanceState {
  return territories.map(() => ({ all: false, offered: [], accepted: [] }));
}

/** A train goes onto track that two holders share only when the one at the far end has accepted it. */
export class Acceptance {
  constructor(
    private readonly scenario: Scenario,
    private readonly state: AcceptanceState,
    private readonly roster: Roster,
    private readonly office: Office,
  ) {}

  /** Throws `Refused`. */
  take(command: AcceptanceCommand, authority: Authority): void {
    const { sheet } = this.office.parts;
    if (command.type === 'offer') return this.offerOnward(trainNamed(this.scenario, sheet, command.train), authority);
    const territories = this.office.desk.territoriesMeant(command.territory, authority);
    const train = command.type === 'accept' ? trainNamed(this.scenario, sheet, command.train).index : undefined;
    for (const territory of territories) {
      const state = this.state[territory];
      if (command.type === 'acceptAll') state.all = command.on;
      if (train !== undefined) include(state.accepted, train, true);
      state.offered = state.offered.filter((offered) => !state.all && offered !== train);
      this.office.news.territories.add(territory);
    }
  }

  /** For the office's automatic circuits, which offer a train when they may not send it. */
  mayProceed(route: Route, train: TrainId | undefined): boolean {
    const territory = this.objector(route, train);
    if (territory !== undefined && train !== undefined) this.offer(train, territory);
    return territory === undefined;
  }

  require(route: Route, train: TrainId | undefined): void {
    const territory = this.objector(route, train);
    if (territory === undefined) return;
    const holder = `the ${this.roster.holderOf(territory)!.position} position`;
    const shared = `This route leads into ${this.scenario.territories[territory].name}`;
    throw new Refused(
      'not-accepted',
      train === undefined
        ? `${shared}, and no train is on its way here. Only if ${holder} accepts all trains can it be lined ahead.`
        : `${shared}, and ${holder} has not accepted train ${this.scenario.trains[train].id}. Offer it first.`,
    );
  }

  private objector(route: Route, train: TrainId | undefined): TerritoryId | undefined {
    const territory = this.neighbour(route);
    if (territory === undefined) return undefined;
    const { all, accepted } = this.state[territory];
    return all || (train !== undefined && accepted.includes(train)) ? undefined : territory;
  }

  /** The territory at the far end of a route's track, if another dispatcher holds it. */
  private neighbour({ signal, lane }: Route): TerritoryId | undefined {
    const territory = lane?.exit.point.territory;
    const dispatcher = territory === undefined ? null : (this.roster.holderOf(territory)?.dispatcher ?? null);
    return dispatcher === null || dispatcher === this.roster.holderOf(signal.point.territory)?.dispatcher
      ? undefined
      : territory;
  }

  private offerOnward(train: Schedule, authority: Authority): void {
    const { graph } = this.scenario;
    const { sheet, courses } = this.office.parts;
    const { end, stop, routes } = courses.of(train.index);
    const terminal = routes.length === 0 ? sheet.terminalOf(train.index) : undefined;
    const first = end?.exit.routes ?? (terminal ? routesOutOf(graph, terminal) : []);
    const crossing = bestPath(graph, train, stop, first).find(
      (route) => authority.territories.includes(route.signal.point.territory) && this.neighbour(route) !== undefined,
    );
    if (!crossing)
      throw new Refused(
        'not-applicable',
        `Train ${train.id} is not going from your territory into another dispatcher's.`,
      );
    this.mayProceed(crossing, train.index);
  }

  private offer(train: TrainId, territory: TerritoryId): void {
    if (this.state[territory].offered.includes(train)) return;
    this.state[territory].offered.push(train);
    this.office.news.territories.add(territory);
  }
}
