import type { ControlPoint, Microns, Place, Scenario, Spur } from '@highball/scenario';
import { Columns, sideBySide, type Need } from './columns.js';
import { labelsOf, markedOn, type Label, type Marked } from './labels.js';
import * as size from './measures.js';
import { neighbours, spanOf, spursAlong, type End, type Piece } from './pieces.js';
import { plateWidth } from './plate-width.js';
import { Rows } from './rows.js';

export interface Plate {
  readonly point: ControlPoint;
  readonly at: Microns;
  readonly width: number;
}

/** A spur, which leaves its row upward (-1) or downward (1). */
export interface Stub {
  readonly place: Place;
  readonly row: number;
  readonly side: -1 | 1;
}

/** A joint between this line and another. */
export interface Tie {
  readonly own: End;
  readonly other: End;
}

/** One line's strip of the board. */
export class Band {
  readonly rows: Rows;
  readonly columns: Columns;
  readonly ties: readonly Tie[];
  readonly labels: readonly Label[];
  readonly marked: readonly Marked[];
  readonly stubs: readonly Stub[];
  readonly plates: readonly Plate[];
  /** Of row 0, once the band has been placed. */
  y = 0;

  constructor(
    readonly line: string,
    readonly pieces: readonly Piece[],
    scenario: Scenario,
    offices: ReadonlySet<Place>,
    /** The side on which it lies of the line that it leaves. */
    private readonly away: -1 | 1 | undefined,
  ) {
    const { graph } = scenario;
    this.rows = new Rows(pieces);
    this.ties = pieces
      .flatMap(({ ends }) => ends)
      .flatMap((own) => own.joint.ends.filter(({ piece }) => piece.line !== line).map((other) => ({ own, other })))
      .filter(({ own }, index, all) => index === all.findIndex((tie) => tie.own.joint === own.joint));
    this.plates = graph.points.filter(({ place }) => place.line === line).map((point) => this.plateOf(point));
    this.stubs = graph.spurs.filter(({ place }) => place.line === line).map((spur) => this.stubOf(spur));
    const places = graph.places.filter((place) => place.line === line);
    this.labels = labelsOf(places, offices, (place) => this.sideOfName(place));

    // A branch crosses the names on its way to the next band.
    const crossings = this.ties.map((tie) => ({ at: tie.own.at, width: 2 * size.CONNECTOR, side: this.sideOf(tie) }));
    const below = [...this.labels, ...crossings].filter(({ side }) => side !== -1);
    this.marked = markedOn(line, scenario, spanOf(pieces), below);
    const lettered = [-1, 1].flatMap((side) =>
      sideBySide(
        [...this.labels.map(withOffice), ...this.marked, ...crossings].filter((each) => (each.side ?? side) === side),
        size.BETWEEN_LABELS,
      ),
    );
    const sidings = graph.tracks.filter(({ lanes }) => lanes[0].exit.point.place === lanes[1].exit.point.place);
    this.columns = new Columns([
      ...pieces.map((piece) => ({ from: piece.ends[0].at, to: piece.ends[1].at, width: widthOf(piece) })),
      ...sidings.flatMap(({ lanes: [{ legs }] }): Need[] =>
        legs[0].segment.line === line
          ? [{ from: legs[0].segment.from, to: legs.at(-1)!.segment.to, width: size.SIDING }]
          : [],
      ),
      ...pieces.flatMap(roomForSpurs),
      ...this.marked.map(({ from, to }) => ({ from, to, width: size.STRETCH })),
      ...sideBySide(this.plates, size.BETWEEN_PLATES),
      ...lettered,
    ]);
  }

  /** The leftmost and rightmost x of anything on it. */
  get extent(): [number, number] {
    const { columns } = this;
    const things = [...this.labels.map(withOffice), ...this.marked, ...this.plates];
    return [
      Math.min(columns.xs[0] - size.YARD, ...things.map(({ at, width }) => columns.x(at) - width / 2)),
      Math.max(columns.xs.at(-1)! + size.YARD, ...things.map(({ at, width }) => columns.x(at) + width / 2)),
    ];
  }

  /** The side on which the other line lies; undefined if this is the branch, and so has no say. */
  sideOf({ own }: Pick<Tie, 'own'>): -1 | 1 | undefined {
    const row = this.rows.at(own);
    if (row === undefined) return undefined;
    if (!this.rows.isSingle) return this.rows.outside(row);
    // Single track has the choice: away from the line that it came from, or else to each side in turn.
    const branches = [...new Set(this.ties.map(({ other }) => other.piece.line))];
    const { line } = own.joint.ends.find(({ piece }) => piece.line !== this.line)!.piece;
    return this.away ?? (branches.indexOf(line) % 2 === 0 ? 1 : -1);
  }

  /** The highest (-1) or lowest (1) row that has track within a width about a milepost. */
  outermostRow(side: -1 | 1, at: Microns, width: number): number {
    const x = this.columns.x(at);
    const rows = this.pieces
      .filter(({ ends }) => this.columns.x(ends[0].at) <= x + width / 2 && x - width / 2 <= this.columns.x(ends[1].at))
      .flatMap(({ ends }) => ends.flatMap((end) => this.rows.at(end) ?? []));
    return rows.length === 0 ? 0 : side * Math.ceil(Math.max(...rows.map((row) => side * row))) + 0;
  }

  private plateOf(point: ControlPoint): Plate {
    const segments = point.circuits
      .filter(({ track }) => !track)
      .flatMap(({ segments: all }) => all.filter(({ line }) => line === this.line));
    const at = (Math.min(...segments.map(({ from }) => from)) + Math.max(...segments.map(({ to }) => to))) / 2;
    return { point, at, width: plateWidth(point) };
  }

  /** A spur turns away from the other tracks, if it can. */
  private stubOf({ place, legs }: Spur): Stub {
    const abreast = this.pieces.filter(({ ends }) => ends[0].at <= place.at && place.at <= ends[1].at);
    const rowOf = ({ ends }: Piece): number => this.rows.at(ends[0])!;
    const row = rowOf(abreast.find((piece) => legs.some((leg) => piece.legs.includes(leg)))!);
    const free = ([1, -1] as const).find((side) => abreast.every((piece) => rowOf(piece) !== row + side));
    return { place, row, side: free ?? this.rows.outside(row) };
  }

  /** Stations are named below the line, spurs on their own side, and other places above, unless a branch is in the way. */
  private sideOfName(place: Place): -1 | 1 {
    if (place.kind === 'spur') return this.stubs.find((stub) => stub.place === place)!.side;
    const tie = this.ties.find(({ own }) => own.piece.circuit.station.place === place);
    return place.kind === 'station' || (tie && this.sideOf(tie) === -1) ? 1 : -1;
  }
}

/** The name stays centred on its place, so an office takes its room on both sides. */
function withOffice(label: Label): Label {
  return label.office ? { ...label, width: label.width + 2 * size.OFFICE } : label;
}

/** On either side of a spur there is room for a signal and the block's lamp. */
function roomForSpurs(piece: Piece): Need[] {
  const spurs = spursAlong(piece);
  if (spurs.length === 0) return [];
  const mileposts = [piece.ends[0].at, ...spurs, piece.ends[1].at];
  return mileposts.slice(1).map((to, index) => ({ from: mileposts[index], to, width: size.BLOCK + size.SIGNAL }));
}

function widthOf(piece: Piece): number {
  const { circuit, turnout, ends, line } = piece;
  const signals = ends.filter(({ leg }) => leg.signal?.kind === 'home').length;
  if (circuit.track) return size.BLOCK + signals * size.SIGNAL;
  if (!turnout) {
    // The straight side of a junction is as long as the branch's, which keeps its signal clear of the branch.
    const besideBranch = ends.some(
      ({ leg, joint }) => leg.trailing && joint.ends.some((end) => end.piece.line !== line),
    );
    return besideBranch ? size.CONNECTOR : ends.some(({ leg }) => leg.facing ?? leg.trailing) ? size.LEAD : size.BLOCK;
  }
  if (ends.some(({ leg }) => leg.next?.yard)) return size.ROW + size.YARD + size.BETWEEN_PLATES;
  if (neighbours(piece).some((other) => other.line !== line)) return size.CONNECTOR;
  return ends.some(({ joint }) => joint.ends.every((end) => end.piece.turnout)) ? size.ROW / 2 : size.ROW;
}
