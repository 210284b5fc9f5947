import type { Document, PlaceText } from '../format/schema.js';
import { joinEnds } from '../graph/joints.js';
import type { TrackPlan } from '../graph/track-plan.js';
import type { Consist, TerritoryId } from '../scenario.js';
import { MPH, whole, type Microns, type Speed, type Units } from '../units.js';
import { BlockLayer } from './blocks.js';
import { clearLengthOf, extentOf } from './geometry.js';
import { layCrossovers, layJunction, layLineEnd, laySidingEnd, layThroughTerminal, type Branch } from './layouts.js';
import { LineWork, type PlanUnderWay } from './line-work.js';
import { Plant } from './plant.js';

const USUAL_TURNOUT: Speed = 30 * MPH;

/** Expands the `lines` shorthand of a checked document into a general track plan. */
export function expandLines(
  document: Document,
  units: Units,
  consists: readonly Consist[],
  territoryOf: (place: string, line: string) => TerritoryId,
): TrackPlan {
  const plan: PlanUnderWay = { segments: [], points: [], automaticSignals: [], stops: [] };
  const works = document.lines.map((line) => new LineWork(line, plan, units, slowOrderEnds(document, line.id, units)));
  const branches = branchesOf(works);
  const places: TrackPlan['places'][number][] = [];
  const plants: { plant: Plant; place: string }[] = [];

  for (const work of works) {
    const blocks = new BlockLayer(work, consists);
    let laidTo: Microns | undefined;
    work.line.places.forEach((place, index, all) => {
      const { id, name = id, kind } = place;
      const isBranchEnd = kind === 'junction' && (index === 0 || index === all.length - 1);
      if (!isBranchEnd) places.push({ id, name, kind, line: work.line.id, at: whole(place.at, units.distance) });
      if (kind === 'station') return;

      const extent = extentOf(place, work.tracks.length, index, all.length, units);
      if (laidTo !== undefined) for (const track of work.tracks) blocks.layMain(track, laidTo, extent[0]);
      laidTo = extent[1];
      if (isBranchEnd) return;

      const speed = place.speed ?? document.signalling?.turnoutSpeed;
      const site = { place, work, extent, speed: speed === undefined ? USUAL_TURNOUT : whole(speed, units.speed) };
      const laid = kind === 'siding' ? laySiding(site, blocks) : [layPlant(site, branches.get(id))];
      plants.push(...laid.map((plant) => ({ plant, place: id })));
    });
  }

  const across = joinEnds(plan.segments);
  for (const { plant, place } of plants) {
    plan.points.push({
      id: plant.id,
      name: plant.name,
      place,
      territory: territoryOf(place, plant.work.line.id),
      automaticClearing: plant.work.line.automaticClearing ?? 'off',
      circuits: [...plant.circuits],
      switches: plant.switches,
      signals: plant.gates.map(({ inside, track, onMain }) => ({ at: across(inside)[0], track, onMain })),
    });
  }
  return { ...plan, places };
}

interface Site {
  readonly place: PlaceText;
  readonly work: LineWork;
  readonly extent: readonly [Microns, Microns];
  readonly speed: Speed;
}

function layPlant({ place, work, extent, speed }: Site, branch: Branch | undefined): Plant {
  const plant = new Plant(place.id, place.name ?? place.id, work, speed);
  const at = whole(place.at, work.units.distance);
  if (branch) layJunction(plant, at, extent[1] - at, trackLeft(place, work), branch);
  else if (place.kind === 'crossover') layCrossovers(plant, at);
  else if (extent[0] === at || extent[1] === at) layLineEnd(plant, place.id, at, extent[0] === at ? 1 : -1);
  else layThroughTerminal(plant, place.id, at);
  return plant;
}

function laySiding({ place, work, speed }: Site, blocks: BlockLayer): Plant[] {
  const [left, right] = clearLengthOf(place, work.units);
  const [leftEnd, rightEnd] = ['L', 'R'].map(
    (end) => new Plant(`${place.id}.${end}`, place.name ?? place.id, work, speed),
  );
  laySidingEnd(leftEnd, left, 1, trackLeft(place, work));
  laySidingEnd(rightEnd, right, -1, trackLeft(place, work));
  // A train with work here draws up to the leaving signal, so as to stand in the clear.
  for (const run of [
    ...work.tracks.map((track) => blocks.layMain(track, left, right)),
    blocks.laySiding(left, right, speed),
  ]) {
    work.plan.stops.push({ place: place.id, at: run.near }, { place: place.id, at: run.far });
  }
  return [leftEnd, rightEnd];
}

/** The main track that a siding or a branch leaves. */
function trackLeft(place: PlaceText, work: LineWork): string {
  return work.tracks.length === 1 ? work.tracks[0] : String(place.track ?? 2);
}

function branchesOf(works: readonly LineWork[]): Map<string, Branch> {
  const branches = new Map<string, Branch>();
  for (const work of works) {
    const { places } = work.line;
    for (const [place, hand] of [
      [places[0], 1],
      [places[places.length - 1], -1],
    ] as const) {
      if (place.kind === 'junction') branches.set(place.id, { work, hand, at: whole(place.at, work.units.distance) });
    }
  }
  return branches;
}

function slowOrderEnds(document: Document, line: string, units: Units): Microns[] {
  return (document.disruptions ?? [])
    .flatMap((order) => (order.kind === 'slow-order' && (order.line ?? line) === line ? [order.from, order.to] : []))
    .map((milepost) => whole(milepost, units.distance));
}
