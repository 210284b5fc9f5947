import type { Layout, Timing } from '@highball/protocol';
import { group, shape, type Shape } from './shape.js';

const NAME_PITCH = 14;
const LEAST_HEIGHT = 280;
const LONGEST_NAME = 24;

/** A place and a time. */
export type Mark = readonly [y: number, t: number];

/** One line's part of the train graph: its mileposts, from the top down and to scale. */
export class Strip {
  readonly bottom: number;
  readonly places: readonly { name: string; kind: string; y: number }[];
  private readonly ys: ReadonlyMap<string, number>;

  constructor(
    readonly line: Layout['lines'][number],
    places: ReadonlyMap<string, Layout['places'][number]>,
    readonly top: number,
    isSketch: boolean,
  ) {
    const { mileposts } = line;
    const all = mileposts.flatMap(({ id }) => places.get(id) ?? []);
    const height = Math.max(LEAST_HEIGHT, all.length * (NAME_PITCH + 2));
    const [first, last] = [mileposts[0].at, mileposts[mileposts.length - 1].at];
    this.bottom = top + height;
    this.ys = new Map(
      mileposts.map(({ id, at }) => [id, top + Math.round(((at - first) / (last - first || 1)) * height)]),
    );
    const marked = all.map(({ id, name, kind }) => ({ name: shortened(name), kind, y: this.ys.get(id)! }));
    // The junctions at a station's ends would push its name, and those of its neighbours, far from their lines.
    const stations = marked.filter(({ kind }) => kind === 'station');
    const isAtStation = (y: number): boolean => stations.some((station) => Math.abs(station.y - y) < 2 * NAME_PITCH);
    this.places = marked.filter(({ kind, y }) => !(isSketch && kind === 'junction' && isAtStation(y)));
  }

  yOf(place: string): number | undefined {
    return this.ys.get(place);
  }

  /** The unbroken runs of a train's times that lie on this line. */
  runsOf(times: readonly Timing[]): Mark[][] {
    const runs: Mark[][] = [[]];
    for (const { at, arrived, left } of times) {
      const y = this.ys.get(at);
      if (y === undefined) runs.push([]);
      else for (const t of new Set([arrived, left])) if (t !== null) runs[runs.length - 1].push([y, t]);
    }
    return runs.filter((run) => run.some(([y]) => y !== run[0][0]));
  }

  /** Names that would overlap are moved apart, and a leader joins each to its milepost. */
  names(right: number): Shape {
    const ys = this.places.map(({ y }) => y);
    for (let index = 1; index < ys.length; index++) ys[index] = Math.max(ys[index], ys[index - 1] + NAME_PITCH);
    for (let index = ys.length - 1, limit = this.bottom; index >= 0; limit = ys[index--] - NAME_PITCH)
      ys[index] = Math.min(ys[index], limit);
    const leaders = this.places.map(({ y }, index) => `M${right - 14} ${ys[index]}L${right - 3} ${y}H${right}`);
    return group({ 'text-anchor': 'end' }, [
      shape('path', { d: leaders.join(''), fill: 'none', stroke: '#9a8c6c' }),
      ...this.places.map(({ name, kind }, index) => {
        const style = {
          'font-weight': kind === 'terminal' ? 600 : 400,
          'font-style': kind === 'station' ? 'italic' : 'normal',
        };
        return shape('text', { x: right - 17, y: ys[index] + 4, ...style }, name);
      }),
    ]);
  }
}

export function shortened(name: string): string {
  const letters = [...name];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : name;
}
