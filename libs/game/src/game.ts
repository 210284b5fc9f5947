import type { Changes, CommandEntry, Entry, Refusal, Result, Setup, View } from '@highball/protocol';
import { Railroad, Refused, type Happening, type RailroadState } from '@highball/railroad';
import type { Scenario, Seconds, TerritoryId } from '@highball/scenario';
import { dueTimesOf, type DueTimes } from './score/due-times.js';
import { resultOf } from './score/result.js';
import { Acceptance } from './staffing/acceptance.js';
import { authorityOf } from './staffing/authority.js';
import { nextChangeOfTrick } from './staffing/duty.js';
import { RELIEF, Roster } from './staffing/roster.js';
import { transferOf } from './staffing/transfer.js';
import { initialGame, RULES, type GameSnapshot, type GameState } from './state.js';
import { Presenter } from './view/presenter.js';
import { territoryItem } from './view/territories.js';

/** Is told what really happens, which no player may see. */
export type Observer = (t: Seconds, happening: Happening) => void;

/** One game: a pure function of its scenario, its setup and the entries applied to it. */
export class Game {
  readonly railroad: Railroad;
  private readonly roster: Roster;
  private readonly acceptance: Acceptance;
  private readonly dueTimes: DueTimes;
  private readonly trainCount: number;
  private presenter: Presenter | undefined;
  private changeOfTrick: Seconds;

  private constructor(
    readonly scenario: Scenario,
    readonly setup: Setup,
    private readonly state: GameState,
    saved: RailroadState | undefined,
    observer: Observer | undefined,
  ) {
    this.railroad = new Railroad(scenario, {
      seed: setup.seed,
      automatic: setup.control === 'field',
      gate: (route, train) => this.acceptance.mayProceed(route, train),
      witness: observer && ((happening) => observer(this.t, happening)),
      saved,
    });
    this.roster = new Roster(scenario, state.roster, setup.unattended);
    this.acceptance = new Acceptance(scenario, state.acceptance, this.roster, this.railroad.office);
    this.dueTimes = dueTimesOf(scenario, setup.seed, this.railroad.fate);
    this.trainCount = this.railroad.fate.ready.filter((ready) => ready !== undefined).length;
    this.changeOfTrick = nextChangeOfTrick(scenario, this.t);
  }

  static start(scenario: Scenario, setup: Setup, observer?: Observer): Game {
    const game = new Game(scenario, setup, initialGame(scenario), undefined, observer);
    const { automation } = game.railroad.office;
    if (setup.control === 'clearing') for (const { index } of scenario.territories) automation.setClearing(index, true);
    if (setup.control === 'office' || setup.control === 'field') automation.leaveUnattended();
    game.assignTerritories();
    game.railroad.trains.stabling.setOut();
    game.runTo(0);
    return game;
  }

  static restore(scenario: Scenario, snapshot: string, observer?: Observer): Game {
    const { setup, game, railroad } = JSON.parse(snapshot) as GameSnapshot;
    return new Game(scenario, setup, game, railroad, observer);
  }

  get t(): Seconds {
    return this.railroad.t;
  }

  get over(): boolean {
    return this.state.ending !== null;
  }

  /** Whether the clock is stopped for want of someone to hold a territory. */
  get vacant(): boolean {
    return this.state.roster.holders.includes(null);
  }

  get assisted(): boolean {
    return this.state.assisted || this.setup.control === 'relief';
  }

  /** Whether the relief dispatcher holds a territory of a live game. */
  get hasRelief(): boolean {
    return this.roster.hasRelief;
  }

  /** Whether dispatchers have been seated, as they are in a live session and never offline. */
  get isLive(): boolean {
    return this.roster.isStaffed;
  }

  /** The bells of the territories that people hold: their single strokes so far, and whether one is vibrating. */
  get bells(): { strokes: number; ringing: boolean } {
    const isHeld = (territory: TerritoryId): boolean => this.roster.isHeldByPerson(territory);
    const { alerts } = this.railroad.office.parts;
    const held = this.scenario.territories.map(({ index }) => index).filter(isHeld);
    return {
      strokes: held.reduce((sum, territory) => sum + alerts.strokesIn(territory), 0),
      ringing: held.some((territory) => alerts.isRingingIn(territory)),
    };
  }

  /**
   * Stops early if the game ends, a territory falls vacant, or `stop` says so after something has happened.
   * The result never depends on how the time is divided.
   */
  advanceTo(t: Seconds, stop?: () => boolean): void {
    while (this.t < t && !this.over && !this.vacant && !stop?.()) {
      if (this.hasRelief) this.state.assisted = true;
      this.runTo(Math.min(t, this.scenario.timeLimit, this.changeOfTrick, this.railroad.nextEvent));
    }
  }

  /**
   * Takes an entry at the present second. A refusal changes nothing. Nor does an error from `confirm`, which is called
   * just before the office takes a route or levers.
   */
  apply(entry: Entry, confirm?: () => void): Refusal | undefined {
    if (this.over) return { code: 'game-over', message: 'The game is over.' };
    if (entry.t !== this.t)
      throw new RangeError(`An entry for second ${entry.t} cannot be applied at second ${this.t}.`);
    try {
      if ('command' in entry) this.obey(entry, confirm);
      else this.roster.seat(entry.staff, entry.t);
    } catch (error) {
      if (error instanceof Refused) return { code: error.code, message: error.message };
      throw error;
    }
    this.state.lastActive = this.t;
    this.assignTerritories();
    this.runTo(this.t);
    return undefined;
  }

  /** Ends an offline game in which nothing can move any more. A live one goes on, since its dispatchers still can act. */
  declareDeadlock(): void {
    this.state.ending ??= { outcome: 'deadlock', t: this.state.lastActive };
  }

  view(): View {
    return this.present().view();
  }

  /** What has changed in the view since this was last called, or since the view was first asked for. */
  takeChanges(): Changes | undefined {
    return this.present().takeChanges();
  }

  result(): Result {
    if (!this.state.ending) throw new Error('The game is not over.');
    return resultOf(this.railroad, this.dueTimes, this.state.ending);
  }

  crew(): string[] {
    return this.roster.crew(this.t);
  }

  /** JSON, from which `restore` goes on to the same end. */
  snapshot(): string {
    const { setup, t, state: game } = this;
    return JSON.stringify({ rules: RULES, setup, t, game, railroad: this.railroad.save() } satisfies GameSnapshot);
  }

  private runTo(t: Seconds): void {
    const { railroad, state } = this;
    if (railroad.nextEvent <= t) state.lastActive = t;
    railroad.runTo(t);
    if (railroad.state.trains.arrivals === this.trainCount) state.ending = { outcome: 'finished', t };
    else if (t >= this.scenario.timeLimit) state.ending = { outcome: 'time-limit', t };
    else if (t >= this.changeOfTrick) this.changeTrick();
  }

  private changeTrick(): void {
    this.changeOfTrick = nextChangeOfTrick(this.scenario, this.t);
    if (!this.isLive) return;
    this.assignTerritories();
    this.railroad.runTo(this.t);
  }

  private obey({ by, command }: CommandEntry, confirm?: () => void): void {
    const authority = { ...authorityOf(by, this.scenario, this.roster, this.acceptance), confirm };
    if (command.type === 'offer' || command.type === 'accept' || command.type === 'acceptAll')
      this.acceptance.take(command, authority);
    else this.railroad.office.desk.take(command, authority);
    // Or the relief could be seated to line the routes in each pause.
    if (by === RELIEF) this.state.assisted = true;
  }

  private assignTerritories(): void {
    const { office } = this.railroad;
    for (const { territory, from } of this.roster.assign(this.t)) {
      const to = this.roster.holderOf(territory.index);
      // The first dispatchers take over from nobody, with nothing to be told.
      const isFirst = !this.isLive || from?.dispatcher === null;
      if (!isFirst) this.state.transfers[territory.index] = transferOf(territory, from, to, office.parts);
      office.news.territories.add(territory.index);
    }
    office.automation.reviewAll();
  }

  private present(): Presenter {
    const { office } = this.railroad;
    return (this.presenter ??= new Presenter(office, this.dueTimes, (territory) =>
      territoryItem(territory, this.state, office),
    ));
  }
}
