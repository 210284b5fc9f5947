import type { RELIEF as RELIEF_NAME, Setup } from '@highball/protocol';
import type { Position, Scenario, Seconds, Territory, TerritoryId } from '@highball/scenario';
import { coverOf, isOnDuty } from './duty.js';

/** Checked against the protocol's, and not imported: loading its schemas would be a tenth of a short offline run. */
export const RELIEF: typeof RELIEF_NAME = 'relief';

export interface Holder {
  readonly position: string;
  /** Null in an offline game, where one dispatcher sits at every position at all hours. */
  readonly dispatcher: string | null;
}

interface Service {
  readonly dispatcher: string;
  readonly fromTheStart: boolean;
  seconds: Seconds;
}

export interface RosterState {
  /** Each staffed position with its dispatcher. Null until the game is first staffed, and so always when offline. */
  seats: [position: string, dispatcher: string][] | null;
  seatedSince: Seconds;
  service: Service[];
  /** By territory. */
  holders: (Holder | null)[];
}

export function initialRoster({ territories }: Scenario): RosterState {
  return { seats: null, seatedSince: 0, service: [], holders: territories.map(() => null) };
}

/** Who sits where, and so who holds each territory. */
export class Roster {
  constructor(
    private readonly scenario: Scenario,
    private readonly state: RosterState,
    private readonly unattended: Setup['unattended'],
  ) {}

  get isStaffed(): boolean {
    return this.state.seats !== null;
  }

  get hasRelief(): boolean {
    return this.state.holders.some((holder) => holder?.dispatcher === RELIEF);
  }

  isHeldByPerson(territory: TerritoryId): boolean {
    const holder = this.holderOf(territory);
    return holder !== null && holder.dispatcher !== RELIEF;
  }

  holderOf(territory: TerritoryId): Holder | null {
    return this.state.holders[territory];
  }

  /** With no dispatcher named, every territory. */
  territoriesOf(dispatcher: string | undefined): TerritoryId[] {
    const all = this.scenario.territories.map(({ index }) => index);
    return dispatcher === undefined
      ? all
      : all.filter((territory) => this.holderOf(territory)?.dispatcher === dispatcher);
  }

  seat(staff: Record<string, string>, t: Seconds): void {
    const { state } = this;
    for (const service of state.service) service.seconds = this.secondsServed(service, t);
    state.seatedSince = t;
    state.seats = this.scenario.positions.filter(({ id }) => Object.hasOwn(staff, id)).map(({ id }) => [id, staff[id]]);
    for (const [, dispatcher] of state.seats) {
      if (dispatcher !== RELIEF && !state.service.some((each) => each.dispatcher === dispatcher))
        state.service.push({ dispatcher, fromTheStart: t === 0, seconds: 0 });
    }
  }

  /** Gives each territory to whoever should hold it now, and returns those that have changed hands. */
  assign(t: Seconds): { territory: Territory; from: Holder | null }[] {
    return this.scenario.positions.flatMap((position) => {
      const holder = this.holderFor(position, t);
      return position.territories.flatMap((territory) => {
        const from = this.state.holders[territory.index];
        this.state.holders[territory.index] = holder;
        return from?.position === holder?.position && from?.dispatcher === holder?.dispatcher
          ? []
          : [{ territory, from }];
      });
    });
  }

  /** Every person who held a position at the start, or for a tenth of the game. */
  crew(t: Seconds): string[] {
    return this.state.service
      .filter((service) => service.fromTheStart || 10 * this.secondsServed(service, t) >= t)
      .map(({ dispatcher }) => dispatcher);
  }

  /** The position itself if it is staffed and on duty, else the one that covers for it, and so on; last, the relief. */
  private holderFor(own: Position, t: Seconds): Holder | null {
    const { positions, start } = this.scenario;
    const { seats } = this.state;
    if (!seats) return { position: own.id, dispatcher: null };
    for (const position of coverOf(own, positions)) {
      const dispatcher = seats.find(([id]) => id === position.id)?.[1];
      if (dispatcher !== undefined && isOnDuty(position, start, t)) return { position: position.id, dispatcher };
    }
    return this.unattended === 'relief' ? { position: own.id, dispatcher: RELIEF } : null;
  }

  private secondsServed({ dispatcher, seconds }: Service, t: Seconds): Seconds {
    const isSeated = this.state.seats?.some(([, seated]) => seated === dispatcher);
    return seconds + (isSeated ? t - this.state.seatedSince : 0);
  }
}
