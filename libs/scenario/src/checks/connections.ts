import type { Draft } from '../format/draft.js';
import type { Document } from '../format/schema.js';
import type { TrainText } from '../format/train-schema.js';
import { choices, quoted, type Report } from '../problems.js';
import { nearest, suggesting } from '../suggest.js';
import { unknown } from './ids.js';
import type { Network } from './network.js';

type Train = Draft<TrainText>;

/** Checks the trains that wait for others. */
export function checkConnections({ trains = [] }: Draft<Document>, network: Network, report: Report): void {
  const byId = new Map(trains.flatMap((train) => (train.id === undefined ? [] : [[train.id, train]])));
  const awaited = ({ after }: Train): Train | undefined =>
    after?.train === undefined ? undefined : byId.get(after.train);

  trains.forEach((train, index) => {
    const { train: id, at } = train.after ?? {};
    if (id === undefined) return;
    const path = ['trains', index, 'after'];
    const first = byId.get(id);
    if (!first) return report([...path, 'train'], unknown('train', id, byId.keys()));
    if (at === undefined || first.stops?.some((stop) => stop.at === at)) return;
    const stops = first.stops?.flatMap((stop) => stop.at ?? []) ?? [];
    const fault = `Train ${quoted(id)} does not stop at ${quoted(at)}. Its stops: ${choices(stops)}.`;
    report([...path, 'at'], () => suggesting(fault, nearest(at, stops)));
  });

  checkFormings(trains, byId, network, report);

  const seen = new Set<Train>();
  for (const start of trains) {
    const chain: Train[] = [];
    let next: Train | undefined = start;
    for (; next && !seen.has(next); next = awaited(next)) {
      seen.add(next);
      chain.push(next);
    }
    if (!next || !chain.includes(next)) continue;
    const circle = chain.slice(chain.indexOf(next)).map(({ id }) => id ?? '?');
    report(
      ['trains', trains.indexOf(next), 'after', 'train'],
      circle.length === 1
        ? 'A train cannot wait for itself.'
        : `These trains wait for one another in a circle, so none would ever leave: ${choices(circle)}.`,
    );
  }
}

/** A train that ends at a station can become only one other. */
function checkFormings(trains: readonly Train[], byId: Map<string, Train>, network: Network, report: Report): void {
  const formed = new Map<Train, Train>();
  trains.forEach((train, index) => {
    const { from = '', after } = train;
    const first = after?.at === undefined ? byId.get(after?.train ?? '') : undefined;
    if (first?.to !== from || network.kindOf(from) !== 'station') return;
    const other = formed.get(first);
    if (other) report(['trains', index, 'after', 'train'], `That train already becomes ${quoted(other.id ?? '?')}.`);
    else formed.set(first, train);
  });
}
