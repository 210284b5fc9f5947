import { MAX_TRAINS, quoted } from '@highball/scenario';
import { Refusal } from '../imported.js';
import { itineraryOf, type Booking, type Visit } from './itinerary.js';
import type { Notes } from './notes.js';
import { passesBuffer, plainFrom, type Move, type Pieces } from './pieces.js';
import { problemAt, type Simulation, type Train } from './simulation.js';
import type { Ways } from './ways.js';

/** In a saved game: the train has left the layout, or has run its last service. */
const DONE = [40, 50];

/** Where a working stops, with the times that TS2 gives there. */
export interface Call {
  readonly at: Move;
  readonly arrive: number | undefined;
  readonly depart: number | undefined;
}

/** What becomes one train of the scenario: a service, or the part of one between two reversals. */
export interface Working {
  readonly service: string;
  readonly train: Train;
  /** The one that it is formed of. */
  readonly before: Working | undefined;
  /** Where it sets off. A tip is an open end of the layout, and so is one at its last call. */
  readonly from: Move;
  depart: number | undefined;
  readonly calls: Call[];
  readonly moves: Move[];
}

/** Follows each train through its services. */
export class Workings {
  readonly all: Working[] = [];
  private readonly used = new Set<string>();

  constructor(
    private readonly simulation: Simulation,
    private readonly pieces: Pieces,
    private readonly ways: Ways,
    private readonly notes: Notes,
  ) {
    simulation.trains.forEach((train, index) => this.follow(train, index));
    for (const code of simulation.services.keys())
      if (!this.used.has(code)) notes.add('Services that no train runs were left out', code);
  }

  private follow(train: Train, index: number): void {
    const { trackItem, previousTI } = train.trainHead;
    const head = this.pieces.moveOver(trackItem, previousTI);
    const refuse = (key: string, message: string): Refusal => new Refusal(problemAt(['trains', index, key], message));
    if (!head) throw refuse('trainHead', `No track item ${quoted(trackItem)} follows ${quoted(previousTI)}.`);
    if (!this.simulation.trainTypes.has(train.trainTypeCode))
      throw refuse('trainTypeCode', `There is no train type ${quoted(train.trainTypeCode)}.`);
    const bookings = DONE.includes(train.status ?? 0) ? [] : this.bookingsOf(train);
    if (bookings.length === 0)
      return this.notes.add('Trains with no service left to run were left out', train.serviceCode ?? `number ${index}`);

    const from = originOf(head, train);
    this.divide(train, from, itineraryOf(from, from.piece.kind !== 'tip', bookings, this.ways));
    if (this.all.length > MAX_TRAINS) throw refuse('serviceCode', `A scenario may have at most ${MAX_TRAINS} trains.`);
  }

  private bookingsOf({ serviceCode, nextPlaceIndex }: Train): Booking[] {
    const bookings: Booking[] = [];
    const run = new Set<string>();
    let opens: Booking['opens'] = 'ahead';
    for (let code = serviceCode; code !== undefined;) {
      const service = this.simulation.services.get(code);
      if (!service || run.has(code)) {
        this.notes.add(
          `A train stops working where its next service is ${service ? 'one that it has run' : 'missing'}`,
          code,
        );
        break;
      }
      const lines = service.lines.slice(run.size === 0 ? Math.max(0, nextPlaceIndex ?? 0) : 0);
      for (const line of lines) bookings.push({ service: code, line, opens: line === lines[0] ? opens : undefined });
      run.add(code);
      this.used.add(code);
      if (lines.length === 0) this.notes.add('Services that call nowhere were left out', code);
      const actions = service.postActions.map(({ actionCode }) => actionCode);
      for (const action of actions.filter((each) => each !== 'REVERSE' && each !== 'SET_SERVICE'))
        this.notes.add('Trains are not split or joined, so these actions were left out', `${action} after ${code}`);
      opens = actions.includes('REVERSE') ? 'reversed' : 'ahead';
      code = service.postActions[actions.indexOf('SET_SERVICE')]?.actionParam;
    }
    return bookings;
  }

  /** A new working begins with each service, and wherever the train changes ends. */
  private divide(train: Train, origin: Move, visits: readonly Visit[]): void {
    let before: Working | undefined;
    let first = 0;
    visits.forEach((_, index) => {
      const next = visits.at(index + 1);
      if (next && !next.turns && !next.booking.opens) return;
      const at = first === 0 ? origin : visits[first - 1].at;
      const { service } = visits[first].booking;
      const from = visits[first].turns ? at.opposite : at;
      const working = { service, train, before, from, depart: before?.calls.at(-1)!.depart, calls: [], moves: [] };
      this.fill(working, visits.slice(first, index + 1), next);
      if (working.calls.length > 0) this.all.push((before = working));
      else this.notes.add('Services in which the train does not move were left out', service);
      if (next && !next.booking.opens)
        this.notes.add('Services that reverse on the way run as several trains', service);
      if (visits[first].booking.opens && visits[first].turns !== (visits[first].booking.opens === 'reversed'))
        this.notes.add('Trains change ends as their way needs, whatever TS2 says, before these services', service);
      first = index + 1;
    });
  }

  private fill(working: Working, visits: readonly Visit[], next: Visit | undefined): void {
    const { service, calls, moves } = working;
    for (const { booking, at, moves: way } of visits) {
      const { placeCode, trackCode, mustStop, scheduledArrivalTime, scheduledDepartureTime: depart } = booking.line;
      const where = `${service} at ${placeCode}`;
      if (!way) this.notes.add('Calls at places that the train cannot reach were left out', where);
      if (!way) continue;
      for (const move of way) moves.push(move);
      if (!mustStop && (scheduledArrivalTime ?? depart) !== undefined)
        this.notes.add('Times at places that trains pass without stopping are not kept');
      if (mustStop && trackCode !== undefined && trackCode !== at.piece.item.trackCode)
        this.notes.add('The booked platform is not there or cannot be reached, so another is used', where);
      if (mustStop && moves.length === 0) working.depart = depart ?? working.depart;
      else if (mustStop && calls.at(-1)?.at === at) calls.push({ ...calls.pop()!, depart });
      else if (mustStop) calls.push({ at, arrive: scheduledArrivalTime, depart });
    }
    const { at, booking, moves: last } = visits[visits.length - 1];
    if (last && booking.line.mustStop) return;
    const [out] = next ? [] : this.ways.to(undefined, at).toSorted((a, b) => a.cost - b.cost);
    if (out) for (const move of out.moves) moves.push(move);
    if (moves.length === 0 || calls.at(-1)?.at === moves.at(-1)) return;
    calls.push({ at: moves[moves.length - 1], arrive: undefined, depart: undefined });
    if (!out) this.notes.add('Services that end on the move stop at their last place', service);
  }
}

/** The open end by which a train comes in, or else the line that it stands on. */
function originOf(head: Move, { initialSpeed }: Train): Move {
  const behind = plainFrom(head.opposite);
  const isOpen = behind.at(-1)?.piece.kind === 'tip' && !behind.some(passesBuffer);
  if (isOpen && (initialSpeed > 0 || behind.length === 2)) return behind[behind.length - 1].opposite;
  let line = head;
  for (let steps = 0; line.piece.kind !== 'line' && line.onward.length > 0 && steps < 100; steps++)
    line = line.onward[0];
  return line.piece.kind === 'line' ? line : head;
}
