import { Bearings } from './bearings.js';
import type { Notes } from './notes.js';
import { lengthOf, passesBuffer, placeOf, plainFrom, type Move, type Piece, type Pieces } from './pieces.js';
import { Plant } from './plant.js';
import type { Simulation } from './simulation.js';
import type { Working } from './workings.js';

/** How far a train that has drawn up stands clear of the signal behind it, in metres. */
const CLEARANCE = 1;

/** A simulation's track, as the scenario will have it. */
export interface Layout {
  readonly pieces: readonly Piece[];
  readonly plant: Plant;
  readonly bearings: Bearings;
  /** The tips of each terminal. */
  readonly yards: readonly (readonly Piece[])[];
}

export function layOut(simulation: Simulation, pieces: Pieces, workings: readonly Working[], notes: Notes): Layout {
  const ends = workings.flatMap(({ from, calls }) => [from, ...calls.map(({ at }) => at)]).map(({ piece }) => piece);
  const platforms = [...simulation.trackItems.values()].filter(({ __type__ }) => __type__ === 'PlatformItem');
  const served = new Set(platforms.map(({ placeCode, trackCode }) => `${placeCode}\n${trackCode}`));
  const berths = new Set([
    ...ends.filter(({ kind }) => kind === 'line'),
    ...pieces.all.filter((piece) => placeOf(piece) && served.has(`${placeOf(piece)}\n${piece.item.trackCode}`)),
  ]);
  const yards = yardsAt([...new Set(ends)].filter(({ kind }) => kind === 'tip'));
  const plant = new Plant(simulation, pieces, yards, berths, notes);

  const laid = new Set([...plant.points.flat(), ...plant.tracks.flatMap((track) => track.map(({ piece }) => piece))]);
  const isOpenEnd = (tip: Piece): boolean => !plainFrom(tip.moves[1]).some(({ opposite }) => passesBuffer(opposite));
  for (const piece of pieces.all) {
    if (!laid.has(piece)) notes.add('Track that leads to no points and no yard was left out', `item ${piece.id}`);
    else if (piece.kind === 'tip' && plant.trackOf(piece) && isOpenEnd(piece))
      notes.add('Open ends that no train uses were given a buffer stop', `after item ${piece.id}`);
  }
  for (const { from, before, train } of workings) {
    const { length } = simulation.trainTypes.get(train.trainTypeCode)!;
    makeRoom(before?.calls.at(-1)!.at ?? from, length, plant, notes);
  }
  const kept = pieces.all.filter((piece) => laid.has(piece));
  return { pieces: kept, plant, bearings: new Bearings(kept, plant), yards };
}

/** Open ends that lie side by side, at one place, are one terminal. */
function yardsAt(tips: readonly Piece[]): Piece[][] {
  const yards = new Map<string | Piece, Piece[]>();
  for (const tip of tips) {
    const [place, [out, back]] = [placeBehind(tip), tip.moves];
    const key = place === undefined ? tip : `${out.to[0] < back.to[0]} ${place}`;
    yards.set(key, [...(yards.get(key) ?? []), tip]);
  }
  return [...yards.values()];
}

/** The first place on the way in from an open end, before any points. */
export function placeBehind(tip: Piece): string | undefined {
  return plainFrom(tip.moves[1])
    .map(({ piece }) => placeOf(piece))
    .find((place) => place !== undefined);
}

/** The move at whose end a train stops, of those on one track at one place. */
export function berthOf(at: Move, plant: Plant): Move {
  const place = placeOf(at.piece);
  return plant.laneOf(at).find(({ piece }) => place !== undefined && placeOf(piece) === place) ?? at;
}

/** TS2 lets a train stand, and reverse, with its rear over the points. */
function makeRoom(at: Move, length: number, plant: Plant, notes: Notes): void {
  const [lane, berth] = [plant.laneOf(at), berthOf(at, plant)];
  const lacking = Math.ceil(length + CLEARANCE - lengthOf(lane.slice(0, lane.indexOf(berth) + 1)));
  if (lane.length === 0 || lacking <= 0) return;
  berth.piece.length += lacking;
  notes.add(
    'Lines were lengthened so that the trains that start there stand clear',
    `item ${berth.piece.id} by ${lacking} m`,
  );
}
