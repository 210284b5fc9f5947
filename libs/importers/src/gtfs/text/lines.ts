import { counted, oneLine, type Account } from '../account.js';
import { entryOf, least, sum } from '../collections.js';
import type { Metres } from '../geography.js';
import type { Junction, Layout, Line } from '../network/lines.js';
import type { Link, Node, Run } from '../network/network.js';
import type { GtfsOptions } from '../options.js';
import { encountersOn, pathsOf, type Path } from '../plan/encounters.js';
import { covers, lengthOf } from '../plan/spans.js';
import { planTrack, type TrackPlan, type Work } from '../plan/track-plan.js';
import { trafficOf, type Traffic } from '../plan/traffic.js';
import { Ids } from './ids.js';
import type { Scale } from './scale.js';

/** A stretch gets a limit of its own if it needs no more than this share of its line's speed. */
const SLOW = 0.7;
const [SHORTEST_BLOCK, LONGEST_BLOCK]: Metres[] = [200, 1600];
/** A train at line speed runs this many blocks in the shortest headway, which leaves it time for its stops. */
const BLOCKS_APART = 8;

interface PlaceText {
  readonly id: string;
  readonly at: number;
  readonly kind: string;
  readonly name: string;
}

/** Plans the track of each line, and writes it as a scenario does. */
export class LineWriter {
  readonly placeIds = new Map<Node, string>();
  /** In the scenario's units. */
  readonly speeds: ReadonlyMap<Line, number>;
  private readonly ids: Ids;
  private readonly junctionIds = new Map<Junction, string>();
  private readonly terminals: ReadonlySet<Node>;
  private readonly paths: ReadonlyMap<Line, Path[]>;

  constructor(
    private readonly layout: Layout,
    runs: readonly Run[],
    private readonly needed: ReadonlyMap<Link, number>,
    private readonly scale: Scale,
    private readonly options: GtfsOptions,
  ) {
    const nodes = layout.lines.flatMap(({ stations }) => stations.map(({ node }) => node));
    this.ids = new Ids(new Set(nodes.map(({ station }) => station.id)));
    for (const node of nodes) this.placeIds.set(node, this.ids.next(node.station.id));
    this.terminals = new Set(runs.flatMap(({ nodes: way }) => [way[0], way[way.length - 1]]));
    this.paths = pathsOf(runs, layout);
    const speedOf = (line: Line): number => Math.max(...line.links.map((link) => this.speedOver(link, line)));
    this.speeds = new Map(layout.lines.map((line) => [line, speedOf(line)]));
  }

  write(account: Account): object[] {
    const plans: TrackPlan[] = [];
    const texts = this.layout.lines.map((line, index) => {
      const { scale, options } = this;
      const [paths, speed] = [this.paths.get(line)!, this.speeds.get(line)!];
      const [traffic, metresASecond] = [trafficOf(paths), scale.toMetric(speed, 'speed')];
      const plan = planTrack({
        line,
        traffic,
        terminals: this.terminals,
        encounters: encountersOn(line, paths),
        speed: metresASecond,
        tracks: options.tracks,
        sidingLength: scale.toMetric(this.sidingLength(line), 'length'),
        crossoverSpacing: options.crossoverSpacing
          ? scale.toMetric(options.crossoverSpacing, 'distance')
          : line.mode.crossoverSpacing,
      });
      plans.push(plan);
      const [limits, places] = [this.limitsOn(line), this.placesOn(line, plan)];
      // A junction belongs to the line that runs through it, so a link between two may have no signal of its own.
      const hasSignals = places.some(
        ({ kind }, at) => kind !== 'station' && (kind !== 'junction' || (at > 0 && at < places.length - 1)),
      );
      return {
        id: index === 0 ? 'main' : `line-${index + 1}`,
        speed,
        tracks: covers(plan.doubles, 0) ? 2 : 1,
        block: options.block ?? scale.milepost(blockFor(traffic, metresASecond), 1),
        cabSignals: true,
        ...(hasSignals && { fleeting: true }),
        ...(limits.length > 0 && { limits }),
        places,
      };
    });
    account.estimated.push(this.summary(plans));
    return texts;
  }

  /** A branch's trains also run over the first of the line that it leaves. */
  private speedOver(link: Link, line: Line): number {
    const { from, to } = this.layout.pieces.get(link)!.find((piece) => piece.line === line)!;
    const branches = line.junctions.filter(({ at }) => from < at && at < to).map(({ junction }) => junction.branch);
    return (
      this.options.speed ?? this.scale.speed(Math.max(...[link, ...branches].map((each) => this.needed.get(each)!)))
    );
  }

  /** Slow stretches, and on an unusually fast line those that need no more than the usual speed. */
  private limitsOn(line: Line): object[] {
    const top = this.speeds.get(line)!;
    const usual = Math.min(top, this.options.speed ?? this.scale.speed(line.mode.speeds[1]));
    const limits: { from: number; to: number; speed: number }[] = [];
    for (const link of line.links) {
      const piece = this.layout.pieces.get(link)!.find((each) => each.line === line)!;
      const [from, to] = [this.scale.milepost(piece.from), this.scale.milepost(piece.to)];
      const needed = this.speedOver(link, line);
      const speed = needed > SLOW * usual ? usual : needed;
      if (needed > usual || speed === top) continue;
      const last = limits.at(-1);
      const isAlike = last?.to === from && (last.speed === usual) === (speed === usual);
      if (isAlike) [last.to, last.speed] = [to, Math.max(last.speed, speed)];
      else limits.push({ from, to, speed });
    }
    return limits;
  }

  private placesOn(line: Line, plan: TrackPlan): PlaceText[] {
    const { scale } = this;
    const stations = line.stations.map(({ node, at }) => ({
      id: this.placeIds.get(node)!,
      at: scale.milepost(at),
      kind: this.terminals.has(node) ? 'terminal' : 'station',
      name: node.station.name,
    }));
    const junctions = line.junctions.map(({ junction, at }) => {
      const branch = this.layout.lines.find(({ links }) => links.includes(junction.branch))!;
      return {
        id: entryOf(this.junctionIds, junction, () =>
          this.ids.next(`${oneLine(this.placeIds.get(junction.node)!, 44)}-jct`),
        ),
        at: scale.milepost(at),
        kind: 'junction',
        name: `${junction.node.station.name} Jct.`,
        ...(branch !== line && { speed: Math.max(this.speeds.get(line)!, this.speeds.get(branch)!) }),
      };
    });
    const works = plan.works.toSorted((a, b) => a.at - b.at).map((work) => this.workText(work, line, plan));
    return [...stations, ...junctions, ...works].sort((a, b) => a.at - b.at);
  }

  private workText(work: Work, line: Line, { doubles }: TrackPlan): PlaceText {
    const node = line.stations.find((station) => station.at === work.at)?.node;
    const [at, post] = [this.scale.milepost(work.at), this.scale.milepost(work.at, 1)];
    return {
      id: this.ids.next(node ? `${oneLine(this.placeIds.get(node)!, 42)}-siding` : `cp-${post}`),
      at,
      kind: work.kind,
      name: node ? `${node.station.name} siding` : `CP ${post}`,
      ...(work.kind === 'end-of-double' && { speed: this.speeds.get(line) }),
      ...(work.kind === 'siding' && { length: this.sidingLength(line) }),
      ...(work.kind === 'siding' && covers(doubles, work.at) && { track: work.isRightward ? 2 : 1 }),
    };
  }

  private sidingLength({ mode }: Line): number {
    return this.options.sidingLength ?? this.scale.length(mode.sidingLength);
  }

  private summary(plans: readonly TrackPlan[]): string {
    const { scale, layout, options } = this;
    const count = (kind: Work['kind']): number =>
      plans.flatMap(({ works }) => works.filter((work) => work.kind === kind)).length;
    const whole = scale.milepost(
      sum(layout.lines, ({ length }) => length),
      1,
    );
    const double = scale.milepost(lengthOf(plans.flatMap(({ doubles }) => doubles)), 1);
    const parts = [
      counted(count('siding'), 'siding'),
      counted(count('crossover'), 'crossover'),
      counted(this.junctionIds.size, 'junction'),
    ];
    const share = double === whole ? 'all' : double === 0 ? 'none' : double;
    return (
      `The feed has no track plan. This one is inferred from where the timetable's trains meet, overtake and turn back: ` +
      `${whole} ${scale.distanceWord} on ${counted(layout.lines.length, 'line')}, ${share} of it double track` +
      `${options.tracks ? ' as was asked' : ''}, with ${parts.join(', ')} and ${counted(this.terminals.size, 'terminal')}.`
    );
  }
}

function blockFor(traffic: readonly Traffic[], speed: number): Metres {
  const { headway } = least(traffic, (each) => each.headway)!;
  return Math.min(LONGEST_BLOCK, Math.max(SHORTEST_BLOCK, (headway * speed) / BLOCKS_APART));
}
