import { DAY, type TrainText } from '@highball/scenario';
import { timeText } from '../timetable/clock.js';
import { meanOf } from './delays.js';
import { asId, Ids } from './ids.js';
import { berthOf, type Layout } from './layout.js';
import { oneLine, type Notes } from './notes.js';
import { placeOf, type Move } from './pieces.js';
import type { Places, PlaceText } from './places.js';
import type { Simulation } from './simulation.js';
import type { Track } from './tracks.js';
import { rounded } from './units.js';
import type { Working } from './workings.js';

/** In seconds: the most that a train is taken to be late when the simulation begins. */
const LATEST = 2 * 3600;

/** The trains of the scenario. */
export class Timetable {
  readonly trains = new Map<Working, TrainText>();
  /** The latest time in it, in seconds from the start. */
  last = 0;
  private readonly ids = new Ids();
  private readonly start: number;
  private readonly dwell: number;
  /** The latest time of each working, and the earliest at which any that runs over a track sets off. */
  private readonly ends = new Map<Working, number>();
  private readonly taken = new Map<Track | undefined, { t: number; by: Working }[]>();

  constructor(
    private readonly simulation: Simulation,
    private readonly layout: Layout,
    private readonly places: Places,
    workings: readonly Working[],
    consists: ReadonlyMap<string, string>,
    private readonly notes: Notes,
  ) {
    this.start = simulation.options.currentTime ?? 0;
    this.dwell = Math.round(meanOf(simulation.options.defaultMinimumStopTime));
    for (const by of workings) {
      const t = this.readyAt(by);
      for (const track of new Set([by.from, ...by.moves].map(({ piece }) => layout.plant.trackOf(piece))))
        (this.taken.get(track) ?? this.taken.set(track, []).get(track)!).push({ t, by });
    }
    for (const working of workings)
      this.trains.set(working, this.trainOf(working, consists.get(working.train.trainTypeCode)!));
  }

  /** In seconds from the start. TS2 knows no days, so a time that is far earlier than the one before is on the next. */
  private fromStart(time: number | undefined, after: number): number | undefined {
    if (time === undefined) return undefined;
    const t = time - this.start;
    return t + Math.max(0, Math.ceil((after - t - DAY / 2) / DAY)) * DAY;
  }

  /** A train whose first booking is hours before the start is one of the night's, and not one that is very late. */
  private appearanceOf({ train, depart, calls }: Working): number {
    const appears = this.fromStart(train.appearTime, 0) ?? 0;
    const booked = this.fromStart(depart ?? calls[0].arrive ?? calls[0].depart, appears) ?? appears;
    return Math.max(appears, booked) < -LATEST ? appears + DAY : Math.max(0, appears);
  }

  private readyAt(working: Working): number {
    const { train, before, depart, from } = working;
    const appears = this.appearanceOf(working);
    if (from.piece.kind === 'tip' && !before) {
      const { stdAccel } = this.simulation.trainTypes.get(train.trainTypeCode)!;
      return Math.max(0, appears - Math.round(train.initialSpeed / (2 * stdAccel)));
    }
    const earliest = (before && this.ends.get(before)) ?? appears;
    return Math.max(earliest, this.fromStart(depart, earliest) ?? 0);
  }

  private trainOf(working: Working, consist: string): TrainText {
    const { service, before, calls } = working;
    let t = this.readyAt(working);
    const depart = this.clock(t);
    const timeOf = (time: number | undefined): string | undefined => {
      const next = this.fromStart(time, t);
      if (next !== undefined && next < t)
        this.notes.add('Times that come before the one that they follow were put back', service);
      return next === undefined ? undefined : this.clock((t = Math.max(t, next)));
    };
    const formedOf = before && this.trains.get(before)!;
    const origin = formedOf ? { from: formedOf.to, fromTrack: formedOf.toTrack } : this.originOf(working);
    const stations = calls.map(({ at }, index) => this.stationAt(at, calls[index - 1]?.at ?? working.from));
    const stops = calls.slice(0, -1).map(({ arrive, depart: leave }, index) => ({
      at: stations[index].id,
      arrive: timeOf(arrive),
      depart: timeOf(leave),
      dwell: this.dwell,
    }));
    const end = calls[calls.length - 1];
    const arrive = timeOf(end.arrive ?? end.depart);
    this.ends.set(working, t);
    this.last = Math.max(this.last, t);
    const id = this.ids.fresh(service);
    if (id !== service) this.notes.add('Trains were given ids of their own', `${id} for ${service}`);
    return {
      id,
      name: oneLine(this.simulation.services.get(service)!.description ?? '', 200) || undefined,
      consist,
      ...origin,
      to: stations[stations.length - 1].id,
      toTrack: this.trackAt(end.at, stations[stations.length - 1]),
      depart,
      stops: stops.length > 0 ? stops : undefined,
      arrive,
      after: formedOf && { train: formedOf.id, minutes: rounded(this.dwell / 60, 2) },
    };
  }

  /** A train on the layout stands there from the start, unless another needs its track first. */
  private originOf(working: Working): Pick<TrainText, 'from' | 'fromTrack'> {
    const { from, service, train } = working;
    if (from.piece.kind === 'tip') return { from: this.places.terminalAt(from.piece)!.id };
    const users = this.taken.get(this.layout.plant.trackOf(from.piece))!;
    const appears = this.appearanceOf(working);
    const rivals = users.filter(({ by }) => by.train !== train);
    const isStabled = rivals.some(
      ({ by }) => !by.before && this.trains.get(by)?.fromTrack !== undefined && this.isOnOneTrack(by.from, from),
    );
    if (isStabled || (appears > 0 && rivals.some(({ t }) => t < appears))) {
      this.notes.add('Trains that appear on track that others need first come out of a spur there', service);
      return { from: this.places.spur(from).id };
    }
    if (appears > 0) this.notes.add('Trains that appear on the layout later stand there from the start', service);
    const station = this.places.withCode(placeOf(from.piece)) ?? this.places.ownStation(from);
    return { from: station.id, fromTrack: this.trackAt(from, station) };
  }

  /** A train would stop at once for a place that is on the track where it stands, so another track of it needs a name. */
  private stationAt(at: Move, from: Move): PlaceText {
    if (at.piece.kind === 'tip') return this.places.terminalAt(at.piece)!;
    const code = placeOf(at.piece);
    const lane = this.layout.plant.laneOf(from);
    const isBehind = lane.some(({ piece }) => placeOf(piece) === code) && !this.isOnOneTrack(at, from);
    return (isBehind ? undefined : this.places.withCode(code)) ?? this.places.ownStation(at);
  }

  private isOnOneTrack(one: Move, other: Move): boolean {
    return this.layout.plant.trackOf(one.piece) === this.layout.plant.trackOf(other.piece);
  }

  /** As the segment there is named. */
  private trackAt(at: Move, { kind }: PlaceText): string | undefined {
    if (kind !== 'station') return undefined;
    const { plant } = this.layout;
    const named = [berthOf(at, plant), ...(plant.trackOf(at.piece) ?? [])].find(
      ({ piece }) => piece.kind === 'line' && piece.item.trackCode !== undefined,
    );
    return asId(named?.piece.item.trackCode ?? 'main');
  }

  private clock(t: number): string {
    return timeText(Math.floor(this.start + t));
  }
}
