import { choices } from '@highball/scenario';
import type { Account } from '../account.js';
import { least, sum } from '../collections.js';
import type { Metres } from '../geography.js';
import type { Mode } from '../modes.js';
import { linksByNode, type Link, type Moves, type Node } from './network.js';

export interface Line {
  readonly mode: Mode;
  readonly links: Link[];
  readonly stations: { readonly node: Node; readonly at: Metres }[];
  /** Those within it, and those at which it begins or ends. */
  readonly junctions: { readonly junction: Junction; readonly at: Metres }[];
  length: Metres;
}

/** A branch leaves the line through a station at `offset` from it. */
export interface Junction {
  readonly node: Node;
  readonly branch: Link;
  readonly offset: Metres;
}

/** The part of a link that lies on one line. */
export interface Piece {
  readonly line: Line;
  readonly from: Metres;
  readonly to: Metres;
}

export interface Layout {
  /** The busiest first. */
  readonly lines: readonly Line[];
  /** From left to right. A branch's first link begins on the line that it leaves. */
  readonly pieces: ReadonlyMap<Link, readonly Piece[]>;
}

// The room that switches and signals take, on double track, with some to spare for rounded mileposts.
const FIRST_JUNCTION: Metres = 400;
const NEXT_JUNCTION: Metres = 500;
const PAST_A_JUNCTION: Metres = 250;
const PAST_A_STATION: Metres = 125;

/** What meets a station on one side: the line itself, and any branches. */
interface Side {
  readonly main: Link | undefined;
  readonly junctions: readonly Junction[];
}

/** Strings links into lines. At each station the line goes the way that most trains do, and the rest are branches. */
export function layLines(links: readonly Link[], moves: Moves, account: Account): Layout {
  const sides = new Map([...linksByNode(links)].map(([node, meeting]) => [node, sidesOf(node, meeting, moves)]));
  const sideAt = (link: Link, end: 0 | 1): Side => sides.get(link.ends[end])![1 - end];
  const junctionAt = (link: Link, end: 0 | 1): Junction | undefined =>
    sideAt(link, end).junctions.find(({ branch }) => branch === link);

  const roomAt = (link: Link, end: 0 | 1): Metres => {
    const junction = junctionAt(link, end) ?? sideAt(link, end).junctions.at(-1);
    return junction ? junction.offset + PAST_A_JUNCTION : PAST_A_STATION;
  };
  const cramped = links.filter((link) => link.length < roomAt(link, 0) + roomAt(link, 1));
  for (const link of cramped) link.length = roomAt(link, 0) + roomAt(link, 1);
  if (cramped.length > 0) {
    const names = choices(cramped.map(({ ends }) => ends.map(({ station }) => station.name).join(' and ')));
    account.estimated.push(`Some stations were moved apart, to make room for switches and signals: ${names}.`);
  }

  const own = new Map<Link, Piece>();
  const homes = new Map<Node, { line: Line; at: Metres }>();
  const firsts = links.filter((link) => junctionAt(link, 0) ?? !sides.get(link.ends[0])![0].main);
  const lines = firsts.map((first): Line => {
    const line: Line = { mode: first.ends[0].station.mode, links: [], stations: [], junctions: [], length: 0 };
    const reach = (link: Link, end: 0 | 1): void => {
      const [junction, node, at] = [junctionAt(link, end), link.ends[end], line.length];
      if (junction) return void line.junctions.push({ junction, at });
      homes.set(node, { line, at });
      line.stations.push({ node, at });
      sides.get(node)!.forEach(({ junctions }, side) => {
        for (const each of junctions)
          line.junctions.push({ junction: each, at: at + (side ? each.offset : -each.offset) });
      });
    };
    reach(first, 0);
    for (
      let link: Link | undefined = first;
      link;
      link = junctionAt(link, 1) ? undefined : sides.get(link.ends[1])![1].main
    ) {
      const from = line.length;
      line.length += link.length - (junctionAt(link, 0)?.offset ?? 0) - (junctionAt(link, 1)?.offset ?? 0);
      own.set(link, { line, from, to: line.length });
      line.links.push(link);
      reach(link, 1);
    }
    return line;
  });

  const lead = (link: Link, end: 0 | 1): Piece[] => {
    const [junction, { line, at }] = [junctionAt(link, end), homes.get(link.ends[end])!];
    return junction ? [{ line, from: at - end * junction.offset, to: at + (1 - end) * junction.offset }] : [];
  };
  const traffic = (line: Line): number => sum(line.links, ({ trains, length }) => trains * length);
  return {
    lines: lines.sort((a, b) => traffic(b) - traffic(a)),
    pieces: new Map(links.map((link) => [link, [...lead(link, 0), own.get(link)!, ...lead(link, 1)]])),
  };
}

/** Its left and its right. */
function sidesOf(node: Node, meeting: readonly Link[], moves: Moves): Side[] {
  const [left, right] = [1, 0].map((end) =>
    meeting.filter(({ ends }) => ends[end] === node).sort((a, b) => b.trains - a.trains),
  );
  const through = least(
    left.flatMap((one) => right.map((other) => [one, other] as const)),
    (pair) => -moves.between(...pair),
  );
  return [left, right].map((links, side) => {
    const main = through?.[side] ?? links.at(0);
    const branches = links.filter((link) => link !== main);
    return {
      main,
      junctions: branches.map((branch, index) => ({ node, branch, offset: FIRST_JUNCTION + index * NEXT_JUNCTION })),
    };
  });
}
