import { grouped, least, sum } from '../collections.js';
import { offset } from '../geography.js';
import { linksByNode, nodeAt, type Link, type Moves, type Node } from './network.js';

// A scenario's lines run from left to right, and so do its trains, or else from right to left. These functions bring
// a network into that shape.

/** Sets of links, within which each is known to lie the same way round as the first, or the other. */
class Alignments {
  private readonly leaders = new Map<Link, { leader: Link; isTurned: boolean }>();
  private readonly members = new Map<Link, Link[]>();

  of(link: Link): { leader: Link; isTurned: boolean } {
    return this.leaders.get(link) ?? { leader: link, isTurned: false };
  }

  /** Does nothing if the two are in one set already, whichever way round. */
  join(one: Link, other: Link, isTurned: boolean): void {
    const membersOf = (link: Link): Link[] => this.members.get(link) ?? [link];
    const [large, small] = [this.of(one), this.of(other)].sort(
      (a, b) => membersOf(b.leader).length - membersOf(a.leader).length,
    );
    if (large.leader === small.leader) return;
    const turns = (large.isTurned !== small.isTurned) !== isTurned;
    const [kept, added] = [membersOf(large.leader), membersOf(small.leader)];
    for (const link of added)
      this.leaders.set(link, { leader: large.leader, isTurned: this.of(link).isTurned !== turns });
    kept.push(...added);
    this.members.set(large.leader, kept).delete(small.leader);
  }
}

/** Where lines run through one station and no train goes from one to the other, each gets its own tracks. */
export function separateCrossings(moves: Moves): void {
  for (const [station, through] of grouped(moves.all, (move) => move.station)) {
    const sets = new Alignments();
    for (const { links } of through) sets.join(...links, false);
    const lines = grouped(new Set(through.flatMap(({ links }) => links)), (link) => sets.of(link).leader);
    for (const links of [...lines.values()].slice(1)) {
      const own = { station };
      for (const link of links) reattach(link, own);
    }
  }
}

/**
 * Turns each link so that as many trains as may be keep one direction. Where no train says which way a link lies, the
 * map does. West is to the left.
 */
export function orient(links: readonly Link[], moves: Moves): void {
  const choices = [...linksByNode(links)].flatMap(([node, meeting]) =>
    meeting.flatMap((one, index) =>
      meeting.slice(index + 1).map((other) => {
        const weight = 2 * moves.between(one, other) + straightness(node, one, other) / 2;
        return { one, other, weight, isTurned: (one.ends[1] === node) !== (other.ends[0] === node) };
      }),
    ),
  );
  const sets = new Alignments();
  for (const { one, other, isTurned } of choices.sort((a, b) => b.weight - a.weight)) sets.join(one, other, isTurned);

  for (const joined of grouped(links, (link) => sets.of(link).leader).values()) {
    for (const link of joined) if (sets.of(link).isTurned !== sets.of(joined[0]).isTurned) link.ends.reverse();
    const eastward = sum(joined, ({ ends: [left, right] }) => offset(left.station.position, right.station.position)[0]);
    if (eastward < -1) for (const link of joined) link.ends.reverse();
  }
}

/** 1 if two links lead straight on from one another, and -1 if they leave a station the same way. */
function straightness(node: Node, ...links: [Link, Link]): number {
  const [[ax, ay], [bx, by]] = links.map(({ ends }) =>
    offset(node.station.position, ends[ends[0] === node ? 1 : 0].station.position),
  );
  return -(ax * bx + ay * by) / Math.hypot(ax, ay) / Math.hypot(bx, by) || 0;
}

/** Opens each ring at the station that fewest trains run through. Gives the new end that each cut makes. */
export function cutRings(links: readonly Link[], moves: Moves): Node[] {
  const cuts: Node[] = [];
  for (let ring = findRing(links); ring; ring = findRing(links)) {
    const byNode = linksByNode(links);
    const { link, node } = least(
      ring.flatMap((each) => each.ends.toReversed().map((end) => ({ link: each, node: end }))),
      (cut) => sum(byNode.get(cut.node)!, (other) => moves.between(cut.link, other)),
    )!;
    cuts.push({ station: node.station });
    reattach(link, cuts[cuts.length - 1]);
  }
  return cuts;
}

function findRing(links: readonly Link[]): Link[] | undefined {
  const onward = grouped(links, ({ ends }) => ends[0]);
  const done = new Set<Node>();
  const way: Link[] = [];
  const search = (node: Node): Link[] | undefined => {
    if (done.has(node)) return undefined;
    const earlier = way.findIndex(({ ends }) => ends[0] === node);
    if (earlier >= 0) return way.slice(earlier);
    for (const link of onward.get(node) ?? []) {
      way.push(link);
      const ring = search(link.ends[1]);
      if (ring) return ring;
      way.pop();
    }
    done.add(node);
    return undefined;
  };
  for (const node of onward.keys()) {
    const ring = search(node);
    if (ring) return ring;
  }
  return undefined;
}

function reattach(link: Link, node: Node): void {
  link.ends[link.ends.indexOf(nodeAt(link, node.station))] = node;
}
