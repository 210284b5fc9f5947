import type { Seconds } from '@highball/scenario';
import { entryOf } from '../collections.js';
import type { Station } from '../feed/stations.js';
import type { Trip } from '../feed/trips.js';
import type { Metres } from '../geography.js';

/** A station on one line. Where lines only cross, or a ring is cut open, a station has more than one. */
export interface Node {
  readonly station: Station;
}

/** The track between two neighbouring stations. */
export interface Link {
  /** Left and then right, once the network has been laid out. */
  ends: [Node, Node];
  length: Metres;
  trains: number;
}

/** A train at a station that it calls at or runs through. */
export interface Visit {
  readonly station: Station;
  readonly arrive: Seconds;
  readonly depart: Seconds;
  readonly stops: boolean;
}

/** A trip over the track, station by station. `links[n]` follows `visits[n]`. */
export interface Journey {
  readonly trip: Trip;
  readonly visits: readonly Visit[];
  readonly links: readonly Link[];
}

/** As much of a journey as one train can make: all of it, unless it reverses or goes round a ring. */
export interface Run extends Journey {
  readonly nodes: readonly Node[];
  readonly isRightward: boolean;
}

export function nodeAt({ ends }: Link, station: Station): Node {
  return ends[0].station === station ? ends[0] : ends[1];
}

/** By station, the trains that go from one link on to another, or the other way about. */
export class Moves {
  readonly all: { station: Station; links: [Link, Link]; trains: number }[] = [];
  private readonly byLinks = new Map<Link, Map<Link, Moves['all'][number]>>();

  constructor(journeys: readonly Journey[]) {
    for (const { trip, visits, links } of journeys) {
      for (let index = 1; index < links.length; index++) {
        const [from, to] = [links[index - 1], links[index]];
        if (from === to) continue;
        let move = this.byLinks.get(from)?.get(to);
        if (!move) {
          this.all.push((move = { station: visits[index].station, links: [from, to], trains: 0 }));
          entryOf(this.byLinks, from, () => new Map()).set(to, move);
          entryOf(this.byLinks, to, () => new Map()).set(from, move);
        }
        move.trains += trip.starts.length;
      }
    }
  }

  between(one: Link, other: Link): number {
    return this.byLinks.get(one)?.get(other)?.trains ?? 0;
  }
}

export function linksByNode(links: readonly Link[]): Map<Node, Link[]> {
  const byNode = new Map<Node, Link[]>();
  for (const link of links) for (const end of link.ends) entryOf(byNode, end, () => []).push(link);
  return byNode;
}
