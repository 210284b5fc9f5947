import {
  isHome,
  leadsOn,
  stopAfter,
  type Lane,
  type Microns,
  type Route,
  type Schedule,
  type TrackGraph,
} from '@highball/scenario';
import { stopAtEnd } from '../picture/survey.js';
import type { Whereabouts } from '../picture/whereabouts.js';

/** A route or a lane that a train is on, or is lined over. Of two trains in a lane, the lower `turn` is ahead. */
interface Piece {
  readonly route: Route | undefined;
  readonly lane: Lane | undefined;
  readonly length: Microns;
  readonly turn: number;
}

/** A train that has gone as far as its routes take it. */
export interface Body {
  readonly train: Schedule;
  readonly length: Microns;
  /** Its next stop beyond its last lane. */
  readonly stop: number;
  /** From its head back. The first is a lane. */
  readonly pieces: readonly Piece[];
}

/** More than the pieces that one train could be on. */
const LATER = 1e6;

/** Undefined for a train that is in nobody's way, or will get out of it: into a terminal or a spur. */
export function bodyOf(found: Whereabouts): Body | undefined {
  const { schedule: train, end, lined, item } = found;
  const stop = stopAtEnd(found);
  if (!end || item.spur !== null || item.status === 'backing' || takesSpur(train, found.stop, stop)) return undefined;
  const pieces: Piece[] = [];
  if (found.where === 'road') {
    if (!item.seen) return undefined;
    const { trail, lane, route, cover, entered } = found;
    const place = lane!.legs.findIndex(({ circuit }) => circuit === cover[0]);
    for (const leg of trail) {
      const over = leg.lane
        ? undefined
        : found.route?.legs.includes(leg)
          ? route
          : leg.circuit!.station.routes.find(({ legs }) => legs.includes(leg));
      const isNew = leg.lane
        ? leg.lane !== lane && leg.lane !== pieces.at(-1)?.lane
        : over !== route && !pieces.at(-1)?.route;
      if (isNew) pieces.push(pieceOf(leg.lane ?? over!, -LATER));
    }
    if (route && cover.some((circuit) => route.circuits.includes(circuit))) pieces.push(pieceOf(route, 0));
    pieces.push(pieceOf(lane!, -place - 1 / (2 + entered)));
  }
  lined.forEach((route, index) => pieces.push(pieceOf(route, 0), pieceOf(route.lane!, 2 + index)));
  const length = Math.min(...train.consists.slice(found.stop).map((consist) => consist.length));
  return { train, length, stop, pieces: pieces.reverse() };
}

/**
 * Searches every way in which some trains could go forward, for one that gets them all out. It gives them every
 * benefit, such as closing up behind one another in a siding, so that if it finds none there is none.
 */
export class Tangle {
  private readonly tried = new Set<string>();

  constructor(
    private readonly graph: TrackGraph,
    private budget: number,
  ) {}

  /** False too if the budget runs out first. */
  isHopeless(bodies: readonly Body[], depth = 0): boolean {
    const rests = bodies.map((body) => restOf(body, bodies));
    const free = rests.findIndex((rest) => this.canLeave(rest, rests));
    if (free >= 0)
      return this.isHopeless(
        bodies.filter((_, index) => index !== free),
        depth,
      );
    if (bodies.length === 0 || --this.budget < 0) return false;
    const key = rests.map(({ body, short, covers }) => [body.train.index, short, ...covers.map(idOf)].join()).join(' ');
    if (this.tried.has(key)) return true;
    this.tried.add(key);
    return rests.every((rest, index) =>
      this.routesOpenTo(rest, rests).every((route) => {
        const { body } = rest;
        const stop = stopAfter(body.train, body.stop, route.stops);
        const moved =
          route.lane && !takesSpur(body.train, body.stop, stop)
            ? [{ ...body, stop, pieces: [pieceOf(route.lane, LATER + depth), pieceOf(route, 0), ...rest.covers] }]
            : [];
        return this.isHopeless([...bodies.slice(0, index), ...moved, ...bodies.slice(index + 1)], depth + 1);
      }),
    );
  }

  private routesOpenTo(rest: Rest, rests: readonly Rest[]): Route[] {
    const { train, stop, pieces } = rest.body;
    if (rest.short > 0) return [];
    const others = rests.flatMap((other) => (other === rest ? [] : other.covers));
    return pieces[0].lane!.exit.routes.filter(
      (route) =>
        leadsOn(this.graph, train, stop, route) &&
        !others.some((piece) => crosses(piece, route) || (piece.lane && piece.lane === route.lane?.opposite)),
    );
  }

  private canLeave(rest: Rest, rests: readonly Rest[]): boolean {
    if (rest.short > 0) return false;
    const { train, pieces } = rest.body;
    if (isHome(train, rest.body.stop)) return true;
    const others = rests.flatMap((other) => (other === rest ? [] : other.covers));
    const reached = new Map([[pieces[0].lane!, rest.body.stop]]);
    for (const [{ exit }, stop] of reached) {
      for (const route of exit.routes) {
        const isTaken = (piece: Piece): boolean =>
          crosses(piece, route) || (!!piece.lane && piece.lane.track === route.lane?.track);
        if (!leadsOn(this.graph, train, stop, route) || others.some(isTaken)) continue;
        const next = stopAfter(train, stop, route.stops);
        if (!route.lane || isHome(train, next)) return true;
        if (!reached.has(route.lane)) reached.set(route.lane, next);
      }
    }
    return false;
  }
}

interface Rest {
  readonly body: Body;
  /** How far short of its signal it stands, behind another train. */
  readonly short: Microns;
  readonly covers: readonly Piece[];
}

function restOf(body: Body, bodies: readonly Body[]): Rest {
  const short = shortOf(body, bodies, bodies.length);
  let left = short + body.length;
  const covers = body.pieces.filter(({ length }) => (left -= length) + length > 0);
  return { body, short, covers };
}

/** `depth` stops it on a loop of track. */
function shortOf(body: Body, bodies: readonly Body[], depth: number): Microns {
  const [{ lane, turn }] = body.pieces;
  let short = 0;
  for (const other of depth > 0 ? bodies : []) {
    const place = other.pieces.findIndex((piece) => piece.lane === lane && piece.turn < turn);
    if (other === body || place < 0) continue;
    const beyond = other.pieces.slice(0, place).reduce((sum, { length }) => sum + length, 0);
    short = Math.max(short, shortOf(other, bodies, depth - 1) + other.length - beyond);
  }
  return short;
}

function pieceOf(track: Route | Lane, turn: number): Piece {
  return 'signal' in track
    ? { route: track, lane: undefined, length: track.length, turn }
    : { route: undefined, lane: track, length: track.track.length, turn };
}

function crosses({ route }: Piece, other: Route): boolean {
  return route?.circuits.some((circuit) => other.circuits.includes(circuit)) ?? false;
}

function takesSpur({ stops }: Schedule, from: number, to: number): boolean {
  return stops.slice(from, to).some(({ spur }) => spur);
}

function idOf({ route, lane }: Piece): number {
  return route ? -1 - route.index : lane!.index;
}
