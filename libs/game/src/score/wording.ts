import type { Loss, MeetResult } from '@highball/protocol';
import { clockTime, type Disruption, type Scenario, type Seconds } from '@highball/scenario';

const FAILURES: Readonly<Partial<Record<Disruption['kind'], string>>> = {
  'circuit-failure': 'a failed track circuit',
  'switch-failure': 'a failed switch',
  'signal-failure': 'a failed signal',
  'line-break': 'a break in the code line',
  'carrier-failure': 'a dead carrier on the code line',
  'power-failure': 'a power failure',
  'compressor-failure': 'a failed compressor',
  'air-leak': 'an air leak',
  slide: 'a slide',
  snow: 'snow in the switches',
  'hand-control': 'a switch on hand control',
  'rolling-cars': 'cars that had rolled loose',
  'missed-signal': 'the train stop, after a missed signal,',
};

/** Puts losses and meets into a dispatcher's words. Each is a clause, with no full stop. */
export class Wording {
  private readonly names: ReadonlyMap<string, string>;

  constructor(private readonly scenario: Scenario) {
    this.names = new Map(scenario.graph.places.map(({ id, name }) => [id, name]));
  }

  place(id: string): string {
    return this.names.get(id) ?? id;
  }

  time(t: Seconds): string {
    return clockTime(t, this.scenario.start);
  }

  meet({ kind, at, siding, main }: MeetResult): string {
    const where = `at ${this.place(at)}`;
    return kind === 'meet'
      ? `had them meet ${where}, with ${siding} in the siding`
      : `ran ${main} by ${siding} ${where}, with ${siding} in the siding`;
  }

  /** The loss must have its place. `meets` tell which track the train was on. */
  loss(train: string, loss: Loss, meets: readonly MeetResult[]): string {
    const { cause, train: other = 'another train' } = loss;
    const at = this.place(loss.at!);
    const sake = loss.train === undefined ? '' : ` for ${other}`;
    switch (cause) {
      case 'meet':
        return `${train} waited${trackOf(train, loss, meets)} at ${at} for ${other}`;
      case 'pass':
        return `${train} waited${trackOf(train, loss, meets)} at ${at} for ${other} to go by`;
      case 'crossing':
        return `${train} waited at ${at} for ${other} to clear its way`;
      case 'yard':
        return `${train} was held in the yard at ${at} for ${other}`;
      case 'following':
        return `${train} followed ${other} from ${at}`;
      case 'switching':
        return `${train} waited at ${at} for ${other} to do its work`;
      case 'late-signal':
        return `${train} waited for its signal at ${at}, with nothing in its way`;
      case 'wrong-route':
        return `${train} waited at ${at} while a route was changed`;
      case 'blocked':
        return `${train} was held at ${at} by a block on the track or a switch`;
      case 'siding':
        return `${train} took the siding at ${at}${sake}`;
      case 'crossover':
        return `${train} slowed for a turnout at ${at}`;
      case 'detour':
        return `${train} was sent over a slower track beyond ${at}`;
      case 'orders':
        return `${train} waited for orders at ${at}`;
      case 'permission':
        return `${train} waited at ${at} for leave to go on with its work`;
      case 'failure':
        return `${train} was held by ${this.failure(loss.disruption)} at ${at}`;
      case 'track-forces':
        return `${train} waited at ${at} for the track forces`;
      case 'slow-order':
        return `${train} ran into a slow order beyond ${at}`;
      case 'stall':
        return `${train} stalled beyond ${at}`;
      case 'overrun':
        return `${train} overran a signal at ${at}`;
      case 'backing':
        return `${train} had to back up at ${at}`;
      case 'knock-on':
        return `${train} could not leave ${at} until ${other} had come`;
      case 'unfinished':
      case 'penalty':
        return `${train} never arrived: it was left at ${at}${sake && `, waiting${sake}`}`;
    }
  }

  private failure(id: string | undefined): string {
    const kind = this.scenario.disruptions.find((each) => each.id === id)?.kind;
    return (kind && FAILURES[kind]) ?? 'a failure';
  }
}

/** To the second below a minute, and to the minute above. */
export function span(seconds: Seconds): string {
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.round(seconds / 60);
  const hours = Math.floor(minutes / 60);
  return [hours > 0 && `${hours} h`, minutes % 60 > 0 && `${minutes % 60} min`].filter(Boolean).join(' ');
}

export function isBetween({ siding, main }: MeetResult, one: string, other: string | undefined): boolean {
  return (siding === one && main === other) || (siding === other && main === one);
}

function trackOf(train: string, { at, train: other }: Loss, meets: readonly MeetResult[]): string {
  const meet = meets.find((each) => each.at === at && isBetween(each, train, other));
  if (!meet) return '';
  return meet.siding === train ? ' in the siding' : ' on the main';
}
