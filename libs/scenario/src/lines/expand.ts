import type { PlaceText } from '../format/line-schema.js';
import type { Document } from '../format/schema.js';
import { joinEnds } from '../graph/joints.js';
import type { TrackPlan } from '../graph/track-plan.js';
import type { Consist } from '../scenario.js';
import { MPH, whole, type Microns, type Speed, type Units } from '../units.js';
import { BlockLayer } from './blocks.js';
import { clearLengthOf, extentOf, hasControlPoint } from './geometry.js';
import {
  layCrossovers,
  layEndOfDouble,
  layJunction,
  layLineEnd,
  laySidingEnd,
  layThroughTerminal,
  type Branch,
} from './layouts.js';
import { LineWork, type PlanUnderWay } from './line-work.js';
import { trackLeft, type Mains } from './mains.js';
import { Plant } from './plant.js';
import { linesideOf, sitesOf, type Site } from './sites.js';

const USUAL_TURNOUT: Speed = 30 * MPH;

/** A place that has control points, where the track is being laid. */
interface Ground {
  readonly place: PlaceText;
  readonly work: LineWork;
  readonly mains: Mains;
  readonly extent: readonly [Microns, Microns];
  readonly speed: Speed;
}

/** Expands the `lines` shorthand of a checked document into a general track plan. */
export function expandLines(document: Document, units: Units, consists: readonly Consist[]): TrackPlan {
  const plan: PlanUnderWay = { segments: [], automaticSignals: [], stops: [] };
  const works = document.lines.map((line) => new LineWork(line, plan, units, slowOrderEnds(document, line.id, units)));
  const branches = branchesOf(works);
  const sites = sitesOf(document);
  const plants: { plant: Plant; site: Site }[] = [];

  for (const work of works) {
    const blocks = new BlockLayer(work, consists);
    let laidTo: Microns | undefined;
    work.line.places.forEach((place, index, all) => {
      const { id, kind } = place;
      if (!hasControlPoint(kind)) return;

      const mains = work.mains[index];
      const extent = extentOf(place, mains.length, index, all.length, units);
      if (laidTo !== undefined) for (const track of mains) blocks.layMain(track, laidTo, extent[0]);
      laidTo = extent[1];
      const site = sites.get(id)!;
      if (site.place !== place) return;

      const given = place.speed ?? document.signalling?.turnoutSpeed;
      const speed = given === undefined ? USUAL_TURNOUT : whole(given, units.speed);
      const ground: Ground = { place, work, mains, extent, speed };
      const laid = kind === 'siding' ? laySiding(ground, blocks) : [layPlant(ground, branches.get(id))];
      plants.push(...laid.map((plant) => ({ plant, site })));
    });
  }

  const across = joinEnds(plan.segments);
  return {
    ...plan,
    ...linesideOf(document, sites, units),
    points: plants.map(({ plant, site }) => ({
      ...site.point,
      id: plant.id,
      circuits: [...plant.circuits],
      switches: plant.switches.map((ends) => ({ ...ends, ...site.switches })),
      signals: plant.gates.map(({ inside, track, onMain }) => ({ at: across(inside)[0], track, onMain })),
    })),
  };
}

function layPlant({ place, work, mains, extent, speed }: Ground, branch: Branch | undefined): Plant {
  const plant = new Plant(place.id, place.name ?? place.id, work, mains, speed);
  const at = whole(place.at, work.units.distance);
  if (branch) layJunction(plant, at, extent[1] - at, trackLeft(place, mains), branch);
  else if (place.kind === 'crossover') layCrossovers(plant, at, place.only);
  else if (place.kind === 'end-of-double') layEndOfDouble(plant, at, mains.length === 1 ? 1 : -1);
  else if (extent[0] === at || extent[1] === at) layLineEnd(plant, place.id, at, extent[0] === at ? 1 : -1);
  else layThroughTerminal(plant, place.id, at);
  return plant;
}

function laySiding({ place, work, mains, speed }: Ground, blocks: BlockLayer): Plant[] {
  const [left, right] = clearLengthOf(place, work.units);
  const [leftEnd, rightEnd] = ['L', 'R'].map(
    (end) => new Plant(`${place.id}.${end}`, place.name ?? place.id, work, mains, speed),
  );
  laySidingEnd(leftEnd, left, 1, trackLeft(place, mains));
  laySidingEnd(rightEnd, right, -1, trackLeft(place, mains));
  // A train with work here draws up to the leaving signal, so as to stand in the clear.
  for (const run of [
    ...mains.map((track) => blocks.layMain(track, left, right)),
    blocks.laySiding(left, right, speed),
  ]) {
    work.plan.stops.push({ place: place.id, at: run.near }, { place: place.id, at: run.far });
  }
  return [leftEnd, rightEnd];
}

function branchesOf(works: readonly LineWork[]): Map<string, Branch> {
  const branches = new Map<string, Branch>();
  for (const work of works) {
    const { places } = work.line;
    for (const [index, hand] of [
      [0, 1],
      [places.length - 1, -1],
    ] as const) {
      const { id, kind, at } = places[index];
      if (kind === 'junction')
        branches.set(id, { work, mains: work.mains[index], hand, at: whole(at, work.units.distance) });
    }
  }
  return branches;
}

function slowOrderEnds(document: Document, line: string, units: Units): Microns[] {
  return (document.disruptions ?? [])
    .flatMap((order) => (order.kind === 'slow-order' && (order.line ?? line) === line ? [order.from, order.to] : []))
    .map((milepost) => whole(milepost, units.distance));
}
