import type { TrainText } from '../format/train-schema.js';
import type { Leg, Place, Track, TrackGraph } from '../graph/track-graph.js';
import { choices, quoted, type Finding } from '../problems.js';
import type { Origin, Schedule } from '../scenario.js';
import { Berths, standingAt } from './berths.js';
import { Journeys, type Journey } from './journeys.js';

export type UnderWay = { -readonly [Key in keyof Schedule]: Schedule[Key] };

/** Settles where each train starts and ends, and its way between. A train must come after the one that it is formed of. */
export class Workings {
  private readonly berths: Berths;
  private readonly journeys: Journeys;
  /** The trains that stand on the track when the game begins. */
  private readonly stabled = new Map<Track, Schedule>();
  private readonly faulty = new Set<Schedule>();

  constructor(
    private readonly graph: TrackGraph,
    isTangled: boolean,
  ) {
    this.berths = new Berths(graph);
    this.journeys = new Journeys(graph, isTangled);
  }

  /** Gives what is wrong, by its path from the train. */
  settle(train: UnderWay, text: TrainText): Finding | undefined {
    const before = formedOf(train);
    const followsFaulty = before !== undefined && this.faulty.has(before);
    const fault = followsFaulty ? undefined : (this.findEnd(train, text) ?? this.findWay(train, text));
    if (fault || followsFaulty) this.faulty.add(train);
    return fault;
  }

  private findEnd(train: UnderWay, { toTrack }: TrainText): Finding | undefined {
    const { to, becomes, consists } = train;
    if (to.kind !== 'station') return undefined;
    const all = this.berths.at(to, toTrack);
    train.berths = all.filter(({ laneOffset }) => !becomes || laneOffset >= consists[consists.length - 1].length);
    if (all.length === 0) return this.noBerth(to, toTrack, 'to');
    return train.berths.length === 0 ? tooLong(to, 'to') : undefined;
  }

  private findWay(train: UnderWay, text: TrainText): Finding | undefined {
    const origins = this.originsOf(train, text);
    if (!Array.isArray(origins)) return origins;
    const journeys = origins.map((start) => this.journeys.of({ ...train, start }));
    // One that fails only at a stop at least sets off the right way.
    const merit = ({ fault }: Journey): number => (fault ? Number(fault.path[0] === 'stops') : 2);
    const best = journeys.reduce((most, each) => (merit(each) > merit(most) ? each : most));
    train.start = origins[journeys.indexOf(best)];
    if (best.fault) return best.fault;

    if (train.becomes) train.berths = train.berths.filter(({ lane }) => lane === best.lastLane);
    ({ ways: train.ways, passages: train.passages } = this.journeys.of(train));
    if (train.start?.standing && !formedOf(train)) this.stabled.set(train.start.leg.lane!.track, train);
    const key = train.start?.standing ? 'from' : train.berths.length > 0 ? 'to' : undefined;
    if (!key || train.passages.length === 0) return undefined;
    return { path: [key], message: 'A train that runs under train orders cannot start or end at a station.' };
  }

  private originsOf(train: Schedule, { fromTrack }: TrainText): (Origin | undefined)[] | Finding {
    const { from, consist } = train;
    if (from.kind === 'terminal') return [undefined];
    if (from.kind === 'spur') {
      const spur = this.graph.spurs.find(({ place }) => place === from);
      const legs = spur?.legs.filter(({ lane }) => lane!.signalled) ?? [];
      return legs.length > 0 ? legs.map((leg) => ({ leg, spur, standing: undefined })) : [undefined];
    }
    const before = formedOf(train);
    if (before) return takingOver(train, before, fromTrack);
    const all = this.berths.at(from, fromTrack);
    const roomy = all.filter(({ laneOffset }) => laneOffset >= consist.length);
    const free = roomy.filter(({ lane }) => !this.stabled.has(lane!.track));
    if (free.length > 0) return free.map((berth) => standingAt(berth, consist.length, false));
    if (roomy.length === 0) return all.length > 0 ? tooLong(from, 'from') : this.noBerth(from, fromTrack, 'from');
    const other = quoted(this.stabled.get(roomy[0].lane!.track)!.id);
    const help = 'Name another track, or form this train of one that ends here, with `after`.';
    return { path: ['from'], message: `Train ${other} stands on that track from the start of the game. ${help}` };
  }

  private noBerth(place: Place, track: string | undefined, key: 'from' | 'to'): Finding {
    const tracks = new Set(this.berths.at(place).map(({ segment }) => segment.track));
    if (track === undefined || tracks.size === 0)
      return { path: [key], message: `${quoted(place.id)} has no stop on plain track, for a train to stand at.` };
    return {
      path: [`${key}Track`],
      message: `${quoted(place.id)} has no track ${quoted(track)}. It has: ${choices(tracks)}.`,
    };
  }
}

/** The train whose engine and cars this one takes over. */
export function formedOf(train: Schedule): Schedule | undefined {
  return train.after?.train.becomes === train ? train.after.train : undefined;
}

function takingOver({ consist }: Schedule, before: Schedule, track: string | undefined): Origin[] | Finding {
  const [berth]: readonly Leg[] = before.berths;
  const formed = `It is formed of train ${quoted(before.id)}`;
  if (before.consists[before.consists.length - 1].length !== consist.length)
    return { path: ['consist'], message: `${formed}, so the two must be of one length.` };
  if (berth.segment.track !== (track ?? berth.segment.track))
    return { path: ['fromTrack'], message: `${formed}, which ends on the track ${quoted(berth.segment.track)}.` };
  const turns = berth.lane!.opposite.signalled ? [false, true] : [false];
  return turns.map((each) => standingAt(berth, consist.length, each));
}

function tooLong(place: Place, key: string): Finding {
  return {
    path: [key],
    message: `The train is too long to stand at ${quoted(place.id)} clear of the signal behind it.`,
  };
}
