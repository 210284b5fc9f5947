import type { Seconds } from '@highball/scenario';
import { grouped, pairs } from '../collections.js';
import type { Metres } from '../geography.js';
import type { Line } from '../network/lines.js';
import type { Node } from '../network/network.js';
import type { Encounter } from './encounters.js';
import { Ground } from './ground.js';
import { covers, evenly, lengthOf, nearestTo, union, type Span } from './spans.js';
import type { Traffic } from './traffic.js';

export type Work =
  | { readonly kind: 'crossover' | 'end-of-double'; readonly at: Metres }
  | { readonly kind: 'siding'; readonly at: Metres; readonly isRightward: boolean };

export interface TrackPlan {
  readonly doubles: readonly Span[];
  readonly works: readonly Work[];
}

export interface Brief {
  readonly line: Line;
  readonly terminals: ReadonlySet<Node>;
  readonly encounters: readonly Encounter[];
  readonly traffic: readonly Traffic[];
  /** In m/s. */
  readonly speed: number;
  readonly tracks: 1 | 2 | undefined;
  readonly sidingLength: Metres;
  readonly crossoverSpacing: Metres;
}

/** How far each kind of control point reaches from its milepost, or a siding from the end of its clear length. */
const REACH = { terminal: 90, junction: 210, crossover: 105, 'end-of-double': 60, siding: 90 } as const;
/** Trains that cross this near to a platform at which one stops are taken to meet there. */
const AT_A_STATION: Metres = 200;
/** Two encounters this close together at one station need a third track. */
const TOGETHER: Seconds = 180;
/** Single track that takes less time than this to run is not worth its switches. */
const SHORTEST_SINGLE: Seconds = 120;
/** A line that needs this much double track is doubled throughout. */
const MOSTLY = 0.7;
/** So is a stretch with this many trains in an hour, or in a day unless all the line's meets are booked at stations. */
const BUSY = { hour: 8, day: 60 };
/** How far a crossover for an overtake may be from where it is wanted. */
const BESIDE_AN_OVERTAKE: Metres = 1000;
/** Late trains have to meet somewhere too. */
const LONGEST_WITHOUT_A_SIDING: Metres = 25_000;

/** Decides where a line has a second track, sidings and crossovers. */
export function planTrack(brief: Brief): TrackPlan {
  return new Surveyor(brief).plan();
}

class Surveyor {
  private readonly ground: Ground;
  private readonly whole: Span;
  /** The stations that a siding could be built at. */
  private readonly halts: readonly Metres[];
  private readonly sidingReach: Metres;
  private readonly works: Work[] = [];

  constructor(private readonly brief: Brief) {
    const { line, terminals } = brief;
    this.ground = new Ground(line.length);
    this.whole = { from: 0, to: line.length };
    this.sidingReach = brief.sidingLength / 2 + REACH.siding;
    for (const { at } of line.junctions) this.ground.take(at, REACH.junction);
    for (const { node, at } of line.stations) {
      if (terminals.has(node)) this.ground.take(at, Math.max(REACH.terminal, line.mode.length));
      else this.ground.take(at, line.mode.length, true);
    }
    this.halts = line.stations.filter(({ node }) => !terminals.has(node)).map(({ at }) => at);
  }

  plan(): TrackPlan {
    const { encounters, tracks } = this.brief;
    const byHalt = grouped(encounters, (encounter) => this.haltFor(encounter));
    const wanted = tracks === undefined ? this.doublesFor(byHalt) : tracks === 2 ? [this.whole] : [];

    const unserved: Encounter[] = [];
    for (const [halt, here] of byHalt) {
      for (const encounter of here) {
        const { at, overtaken } = encounter;
        if (!overtaken && covers(wanted, at)) continue;
        if (halt === undefined || !this.sidingAt(halt, overtaken?.isRightward ?? true, covers(wanted, halt)))
          unserved.push(encounter);
      }
    }
    if (tracks === 1) for (const encounter of unserved) this.sidingNear(encounter.at, encounter.span);
    const doubles = this.build(tracks === 1 ? [] : this.merged([...wanted, ...unserved.map(({ span }) => span)]));

    // With no passing track, the faster train has to go round by the other main.
    for (const { span } of unserved)
      for (const at of [span.from, span.to]) this.crossoverNear(at, doubles, BESIDE_AN_OVERTAKE);
    for (const double of doubles) this.spaceCrossovers(double);
    const bounds = [0, ...doubles.flatMap(({ from, to }) => [from, to]), this.whole.to];
    for (const [from, to] of pairs(bounds).filter((_, index) => index % 2 === 0)) this.spaceSidings({ from, to });
    return { doubles, works: this.works };
  }

  /** The station whose siding would serve an encounter. */
  private haltFor({ at, stop, overtaken }: Encounter): Metres | undefined {
    const halt = this.halts.find((each) => stop !== undefined && Math.abs(each - stop) < 1);
    if (halt === undefined || (!overtaken && Math.abs(halt - at) > AT_A_STATION)) return undefined;
    return this.ground.isFree(halt, this.sidingReach, true) ? halt : undefined;
  }

  private doublesFor(byHalt: ReadonlyMap<Metres | undefined, readonly Encounter[]>): Span[] {
    const { encounters, traffic } = this.brief;
    if (encounters.every(({ overtaken }) => overtaken)) return [];
    const isCrowded = (here: readonly Encounter[]): boolean =>
      pairs(here.map(({ time }) => time).sort((a, b) => a - b)).some(([a, b]) => b - a < TOGETHER);
    const running = [...byHalt].flatMap(([halt, here]) => (halt === undefined || isCrowded(here) ? here : []));
    const busy = traffic.filter(
      ({ trains, inBusiestHour }) => inBusiestHour > BUSY.hour || (running.length > 0 && trains >= BUSY.day),
    );
    return this.merged([...running.map(({ span }) => span), ...busy]);
  }

  /** Joins stretches of double track that overlap, or would leave little single track between them. */
  private merged(spans: readonly Span[]): Span[] {
    const gap = Math.min(this.brief.speed * SHORTEST_SINGLE, this.whole.to / 4);
    const doubles = union(spans, gap).map(({ from, to }) => ({
      from: from < gap ? 0 : from,
      to: to > this.whole.to - gap ? this.whole.to : to,
    }));
    return lengthOf(doubles) > MOSTLY * this.whole.to ? [this.whole] : doubles;
  }

  /** Lengthens each stretch of double track until there is room for the switches at its ends. */
  private build(wanted: readonly Span[]): Span[] {
    const reach = REACH['end-of-double'];
    const end = this.whole.to;
    const roomy = wanted.map(({ from, to }) => ({
      from: this.ground.spotNear(from, reach, { from: 0, to: from }) ?? 0,
      to: this.ground.spotNear(to + 4 * reach, reach, { from: to + 4 * reach, to: end }) ?? end,
    }));
    const doubles = union(roomy, 4 * reach);
    for (const at of doubles.flatMap(({ from, to }) => [from, to]))
      if (at > 0 && at < end) this.add({ kind: 'end-of-double', at }, reach);
    return doubles;
  }

  /** False if there is no room, or if the siding that is there lies beside the other main. */
  private sidingAt(halt: Metres, isRightward: boolean, isDouble: boolean): boolean {
    const built = this.works.find(({ at }) => at === halt);
    if (built?.kind === 'siding') return !isDouble || built.isRightward === isRightward;
    const fits = this.ground.isFree(halt, this.sidingReach, true);
    if (fits) this.add({ kind: 'siding', at: halt, isRightward }, this.sidingReach);
    return fits;
  }

  /** At a station if there is one within the span, and not at all if a siding is. */
  private sidingNear(at: Metres, span: Span): void {
    if (this.works.some((work) => work.kind === 'siding' && covers([span], work.at))) return;
    const halts = this.halts.filter((halt) => covers([span], halt) && this.ground.isFree(halt, this.sidingReach, true));
    const spot = nearestTo(at, halts) ?? this.ground.spotNear(at, this.sidingReach, span);
    if (spot !== undefined) this.add({ kind: 'siding', at: spot, isRightward: true }, this.sidingReach);
  }

  private spaceSidings(single: Span): void {
    const sidings = this.works.filter(({ at }) => covers([single], at)).map(({ at }) => at);
    for (const [from, to] of pairs([single.from, ...sidings.sort((a, b) => a - b), single.to]))
      for (const { at, span } of evenly({ from, to }, LONGEST_WITHOUT_A_SIDING)) this.sidingNear(at, span);
  }

  private spaceCrossovers(double: Span): void {
    const spacing = double.to - double.from === this.whole.to ? this.whole.to / 2 : Infinity;
    for (const { at, span } of evenly(double, Math.min(spacing, this.brief.crossoverSpacing)))
      this.crossoverNear(at, [double], span.to - at);
  }

  /** Unless trains can already change tracks within that distance. */
  private crossoverNear(at: Metres, doubles: readonly Span[], within: Metres): void {
    const span = { from: at - within, to: at + within };
    const others = [...this.works.filter(({ kind }) => kind !== 'siding'), ...this.brief.line.junctions];
    if (others.some((other) => covers([span], other.at))) return;
    const spot = this.ground.spotNear(at, REACH.crossover, span);
    if (spot !== undefined && covers(doubles, spot)) this.add({ kind: 'crossover', at: spot }, REACH.crossover);
  }

  private add(work: Work, reach: Metres): void {
    this.works.push(work);
    this.ground.take(work.at, reach);
  }
}
