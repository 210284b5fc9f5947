import type { Advice, Layout, Timing, View, ViewItem } from '@highball/protocol';
import { clockAt } from './clock.js';
import { LabelRoom } from './label-room.js';
import { group, markupOf, shape, widthOf, type Shape } from './shape.js';
import { shortened, Strip, type Mark } from './strip.js';

const PAPER = '#f6efdc';
const INK = '#2b2519';
const BOOKED = '#6f6550';
const FONT = { 'font-family': "'Barlow Semi Condensed', 'Arial Narrow', sans-serif", 'font-size': 12, fill: INK };
const NUMBERS = {
  'text-anchor': 'middle',
  'font-weight': 600,
  stroke: PAPER,
  'stroke-width': 4,
  'paint-order': 'stroke',
};

/** Told apart by their weight and dashes, as well as by colour. */
const PENS: Readonly<Record<ViewItem<'trains'>['class'] | 'timetable', Shape['attributes']>> = {
  passenger: { stroke: '#b3261e', 'stroke-width': 2.6 },
  freight: { stroke: '#173a63', 'stroke-width': 1.5 },
  local: { stroke: '#1c6b38', 'stroke-width': 2, 'stroke-dasharray': '8 3' },
  light: { stroke: '#6b3a8c', 'stroke-width': 2, 'stroke-dasharray': '8 3 2 3' },
  timetable: { stroke: BOOKED, 'stroke-width': 1, 'stroke-dasharray': '2 3' },
};

/** A highlighter, which no train's line can be taken for, and which hides none. */
const PLAN_PEN = { stroke: '#f0a22e', 'stroke-width': 6, 'stroke-opacity': 0.6, 'stroke-linecap': 'round' };
const PLAN_INK = '#9a4d00';
const RING = 9;

const HEADING = 34;
const ABOVE_STRIP = 42;
const MARGIN = 22;
const HOUR = 3600;
const LEAST_WIDTH = 1100;
const LEAST_FOR_AN_HOUR = 130;
/** Where along a train's line its number may go, the best first. */
const LABEL_PLACES = [0.3, 0.5, 0.7, 0.15, 0.85, 0.4, 0.6, 0.05, 0.95];
/** On a planned path: toward its far end, away from the rings and the numbers in ink. */
const PLAN_LABEL_PLACES = [0.93, 0.85, 0.77, 0.69];

type Trains = Pick<View, 'trains' | 'sheet'>;

/** Time against distance: the trains as the office has recorded them, over their timetable paths. */
export class TrainGraph {
  readonly height: number;
  /** Of the column of names. */
  readonly axisWidth: number;
  private readonly strips: Strip[] = [];
  private readonly bookedEnd: number;
  private readonly perSecond: number;
  private readonly booked: ReadonlyMap<string, readonly Timing[]>;

  /** A short timetable is stretched to fill `room`, the width that there is for the names and the paper. */
  constructor(
    private readonly layout: Layout,
    private readonly room?: number,
  ) {
    const places = new Map(layout.places.map((place) => [place.id, place]));
    const isSketch = layout.diagram.plates.some(({ site }) => site);
    for (const line of layout.lines)
      this.strips.push(
        new Strip(line, places, (this.strips.at(-1)?.bottom ?? HEADING - 14) + ABOVE_STRIP + 14, isSketch),
      );
    this.height = this.strips[this.strips.length - 1].bottom + MARGIN;
    const names = this.strips.flatMap((strip) => [shortened(strip.line.name), ...strip.places.map(({ name }) => name)]);
    this.axisWidth = Math.ceil(Math.max(...names.map((name) => widthOf(name, 12)))) + 26;
    this.booked = new Map(layout.timetable.map(({ train, times }) => [train, times]));
    this.bookedEnd = latest(layout.timetable);
    const leastWidth = room === undefined ? LEAST_WIDTH : room - this.axisWidth - 2 * MARGIN - 1;
    this.perSecond = Math.max(LEAST_FOR_AN_HOUR / HOUR, leastWidth / this.endOf({}));
  }

  /** The last second on the paper, which grows when trains run later than their timetable. */
  endOf(sheet: View['sheet'], t = 0): number {
    const last = Math.max(this.bookedEnd, latest(Object.values(sheet)), t);
    return (Math.floor(last / (HOUR / 4)) + 1) * (HOUR / 4);
  }

  /** The same, for paper that holds all of a plan. */
  endOfPlan({ paths }: Advice): number {
    return this.endOf({}, latest(paths));
  }

  x(t: number): number {
    return MARGIN + Math.round(t * this.perSecond * 10) / 10;
  }

  topOf(line: string): number {
    return (this.strips.find((strip) => strip.line.id === line)?.top ?? 0) - ABOVE_STRIP;
  }

  widthTo(end: number): number {
    return Math.ceil(this.x(end)) + MARGIN;
  }

  /** The names of the lines and their places, to stand to the left of the paper. */
  axis(): Shape {
    const right = this.axisWidth;
    return group(FONT, [
      shape('rect', { width: right, height: this.height, fill: PAPER }),
      ...this.strips.flatMap((strip) => [
        shape('text', { x: 8, y: strip.top - 24, 'font-weight': 600 }, shortened(strip.line.name)),
        strip.names(right),
      ]),
    ]);
  }

  /** What does not change as trains pass: the grid, the key and the timetable. */
  paper(end: number): Shape {
    const paths = [...this.booked.values()].map((times) => this.pathOf(times));
    return group(FONT, [
      shape('rect', { width: this.widthTo(end), height: this.height, fill: PAPER }),
      this.key(),
      ...this.strips.map((strip) => this.grid(strip, end)),
      shape('path', { d: paths.join(''), fill: 'none', ...PENS.timetable }),
    ]);
  }

  /** What the pens have drawn by second `t`, with each train's number. */
  ink({ trains, sheet }: Trains, t: number): Shape {
    const run = new Map(
      Object.entries(sheet).map(([id, { times }]) => [
        id,
        trains[id].status === 'arrived' ? times : standingUntil(t, times),
      ]),
    );
    const lines = [...run].map(([id, times]) =>
      shape(
        'path',
        { d: this.pathOf(times), 'data-train': id, ...PENS[trains[id].class] },
        shape('title', {}, `Train ${id}`),
      ),
    );
    const room = new LabelRoom();
    const numbers = [...new Set([...run.keys(), ...this.booked.keys()])].flatMap((id) =>
      this.strips.flatMap((strip) => {
        const [actual] = strip.runsOf(run.get(id) ?? []);
        const marks = actual ?? strip.runsOf(this.booked.get(id) ?? []).at(0);
        return (marks && this.number(id, marks, actual ? PENS[trains[id].class].stroke : BOOKED, room)) ?? [];
      }),
    );
    return group(FONT, [group({ fill: 'none', 'stroke-linejoin': 'round' }, lines), group(NUMBERS, numbers)]);
  }

  /** Each train's way as it is advised, on from its last report before then. It goes under the ink. */
  plannedPaths({ paths, t }: Advice, sheet: View['sheet']): Shape {
    const reports = new Map(Object.entries(sheet));
    const bands = paths.map(({ train, times }) => {
      const d = this.pathOf([...lastReportBy(t, reports.get(train)?.times ?? []), ...times]);
      return shape('path', { d, 'data-plan': train }, shape('title', {}, `Train ${train}, as advised`));
    });
    const room = new LabelRoom();
    const numbers = paths.flatMap(({ train, times }) =>
      this.strips.flatMap((strip) => {
        const marks = strip.runsOf(times).at(-1);
        return (marks && this.number(train, marks, PLAN_INK, room, PLAN_LABEL_PLACES)) ?? [];
      }),
    );
    return group(FONT, [
      group({ fill: 'none', 'stroke-linejoin': 'round', ...PLAN_PEN }, bands),
      group(NUMBERS, numbers),
    ]);
  }

  /** A ring at each advised meet or pass, numbered in their order. */
  plannedMoves({ moves, paths }: Advice): Shape {
    const rings = moves.flatMap(({ train, at, t, text }, index) => {
      const times = paths.find((path) => path.train === train)?.times ?? [];
      const strips = this.strips.filter((strip) => strip.yOf(at) !== undefined);
      // A junction is on two strips.
      const y = (strips.find((strip) => strip.runsOf(times).length > 0) ?? strips.at(0))?.yOf(at);
      if (y === undefined) return [];
      return group({ 'data-move': index + 1 }, [
        shape('title', {}, text),
        shape('circle', { cx: this.x(t), cy: y, r: RING, fill: '#fffaf0', stroke: PLAN_INK, 'stroke-width': 2 }),
        shape('text', { x: this.x(t), y: y + 4 }, `${index + 1}`),
      ]);
    });
    return group({ ...FONT, 'text-anchor': 'middle', 'font-weight': 600 }, rings.reverse());
  }

  /** The whole graph as a file. */
  toSvg(view: Trains, t: number): string {
    const end = this.endOf(view.sheet, t);
    const [width, { height }] = [this.axisWidth + this.widthTo(end), this];
    return markupOf(
      shape(
        'svg',
        { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` },
        shape('title', {}, `Train graph: ${this.layout.name}`),
        this.axis(),
        group({ transform: `translate(${this.axisWidth})` }, [this.paper(end), this.ink(view, t)]),
      ),
    );
  }

  private pathOf(times: readonly Timing[]): string {
    const runs = this.strips.flatMap((strip) => strip.runsOf(times));
    return runs.map((run) => `M${run.map(([y, t]) => `${this.x(t)} ${y}`).join('L')}`).join('');
  }

  /** A number for which there is no room is left out. Its line still has it as a title. */
  private number(
    id: string,
    marks: readonly Mark[],
    fill: string | number,
    room: LabelRoom,
    shares = LABEL_PLACES,
  ): Shape | undefined {
    const text = shortened(id);
    for (const share of shares) {
      const place = share * (marks.length - 1);
      const [before, after] = [marks[Math.floor(place)], marks[Math.ceil(place)]];
      const [y, t] = [0, 1].map((part) => before[part] + (after[part] - before[part]) * (place % 1));
      if (room.take(this.x(t), y, widthOf(text, 12) + 2, 13))
        return shape('text', { x: this.x(t), y: Math.round(y) + 4, fill }, text);
    }
    return undefined;
  }

  private grid({ top, bottom, places }: Strip, end: number): Shape {
    const { timeOfDay } = this.layout.start;
    const every = (step: number): number[] => {
      const first = (step - (timeOfDay % step)) % step;
      return Array.from({ length: Math.floor((end - first) / step) + 1 }, (_, index) => first + index * step);
    };
    const uprights = (times: number[]): string => times.map((t) => `M${this.x(t)} ${top}V${bottom}`).join('');
    const levels = places.map(({ y }) => `M${this.x(0)} ${y}H${this.x(end)}`).join('');
    const named = every([600, 1800].find((step) => step * this.perSecond >= 60) ?? HOUR);
    return group({}, [
      shape('path', { d: uprights(every(600)), stroke: '#e6dbbd' }),
      shape('path', { d: uprights(every(HOUR)) + levels, stroke: '#cbbd96' }),
      group(
        { 'text-anchor': 'middle' },
        named.map((t) => shape('text', { x: this.x(t), y: top - 12 }, clockAt(this.layout, t))),
      ),
    ]);
  }

  /** In a given room it wraps, and leaves the title to the page. */
  private key(): Shape {
    const right = (this.room ?? Infinity) - this.axisWidth;
    let [x, y] = [MARGIN, 20];
    const pens = Object.entries(PENS).flatMap(([name, pen]) => {
      const width = 36 + Math.ceil(widthOf(name, 12));
      if (x > MARGIN && x + width > right) [x, y] = [MARGIN, y + 13];
      const entry = [shape('path', { d: `M${x} ${y}h30`, ...pen }), shape('text', { x: x + 36, y: y + 4 }, name)];
      x += width + 6;
      return entry;
    });
    const { name, start } = this.layout;
    const title = shape('text', { x: MARGIN + 570, y: 24, 'font-weight': 600 }, `${name}, ${start.date}`);
    return group({}, this.room === undefined ? [...pens, title] : pens);
  }
}

function standingUntil(t: number, times: readonly Timing[]): readonly Timing[] {
  return times.map((each, index) =>
    index === times.length - 1 && each.left === null ? { ...each, left: Math.max(t, each.arrived ?? t) } : each,
  );
}

/** Where a train was last known to be at second `t`, if it had been reported at all. */
function lastReportBy(t: number, times: readonly Timing[]): Timing[] {
  const last = times.findLast(({ arrived, left }) => (arrived ?? left ?? Infinity) <= t);
  return last ? [{ at: last.at, arrived: null, left: Math.min(last.left ?? t, t) }] : [];
}

function latest(trains: readonly { times: readonly Timing[] }[]): number {
  return trains.reduce((most, { times }) => Math.max(most, times.at(-1)?.left ?? times.at(-1)?.arrived ?? 0), 0);
}
