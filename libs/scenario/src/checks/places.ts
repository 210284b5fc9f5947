import type { Draft } from '../format/draft.js';
import type { LineText, PlaceText } from '../format/line-schema.js';
import { clearLengthOf, extentOf, hasControlPoint } from '../lines/geometry.js';
import { isOneWay, mainsAlong, type Mains } from '../lines/mains.js';
import { choices, quoted, type Path, type Report } from '../problems.js';
import { whole, type Microns, type Units } from '../units.js';

type Kind = PlaceText['kind'];

/** A place of a known kind, with what the line is like there. */
interface Site {
  readonly place: Draft<PlaceText>;
  readonly kind: Kind;
  /** Undefined beyond a place of unknown kind, which may have been meant for an end of double track. */
  readonly mains: Mains | undefined;
  readonly isEnd: boolean;
}

/** What a place with control points takes up. A siding has plain track within that. */
interface Footprint {
  readonly id: string;
  readonly extent: readonly [Microns, Microns];
  readonly clear: readonly [Microns, Microns] | undefined;
}

/** The keys that only some kinds of place have. */
const KEYS: readonly [key: keyof PlaceText, kinds: readonly Kind[], otherwise: string][] = [
  ['length', ['siding'], 'Only a siding has a length.'],
  ['derails', ['siding'], 'Only a siding has derails.'],
  ['only', ['crossover'], 'Only a crossover can be a single one.'],
  ['lock', ['spur'], 'Only a spur has an electric lock.'],
  ['spring', ['end-of-double'], 'Only an end of double track has a spring switch.'],
  [
    'operator',
    ['terminal', 'siding', 'junction', 'end-of-double'],
    'An operator needs a terminal, a siding, a junction or an end of double track, where a train can be held for orders.',
  ],
  [
    'tower',
    ['terminal', 'siding', 'junction', 'end-of-double', 'crossover'],
    'A tower needs a control point to work, and a station or a spur has none.',
  ],
];

const ON_FOUR_TRACKS: readonly Kind[] = ['station', 'spur', 'crossover'];

/** Checks each place of a line against its kind, and against the tracks that it stands on. */
export function checkPlaces(line: Draft<LineText>, path: Path, units: Units, report: Report): void {
  const { places = [] } = line;
  const mains = mainsAlong(line);
  const footprints = footprintsOf(places, mains, units);
  const unread = places.findIndex(({ kind }) => kind === undefined);
  const known = unread < 0 ? mains : mains.slice(0, unread);
  places.forEach((place, index) => {
    const { kind, at } = place;
    if (kind === undefined) return;
    const reportHere: Report = (key, message) => report([...path, 'places', index, ...key], message);
    const site = { place, kind, mains: known.at(index), isEnd: index === 0 || index === places.length - 1 };
    checkKind(site, reportHere);
    checkKeys(site, reportHere);
    if (kind !== 'spur') checkTrackLeft(site, reportHere);
    else if (at !== undefined) checkSpur(site, whole(at, units.distance), footprints, reportHere);
    if (kind === 'spur' && at !== undefined && places.some((other) => other !== place && isStopAt(other, at)))
      reportHere(['at'], 'A spur needs a milepost of its own, but a station or another spur has this one.');
    if (place.spring && !isOneWay(line))
      reportHere(['spring'], 'A spring switch sends every facing train one way, so its line needs `oneWay: true`.');
  });
}

/** Beside a graph, the kind of a place is all that its keys can be held to. */
export function checkKeysOfPlaces({ places = [] }: Draft<LineText>, path: Path, report: Report): void {
  places.forEach((place, index) => {
    if (place.kind === undefined) return;
    const site = { place, kind: place.kind, mains: undefined, isEnd: false };
    checkKeys(site, (key, message) => report([...path, 'places', index, ...key], message));
  });
}

function checkKind({ place, kind, mains, isEnd }: Site, report: Report): void {
  if (isEnd && kind !== 'terminal' && kind !== 'junction')
    report(['kind'], `A line begins and ends with a terminal or a junction, not ${withArticle(kind)}.`);
  if (mains?.length === 4 && !(isEnd ? kind === 'terminal' : ON_FOUR_TRACKS.includes(kind)))
    report(['kind'], 'Four tracks have only stations, spurs and crossovers, between two terminals.');
  if (kind === 'crossover' && mains?.length === 1)
    report(['kind'], 'A crossover needs double track: give the line `tracks: 2`.');
  if (kind === 'siding' && place.length === undefined) report(['length'], 'A siding needs its clear length.');
}

function checkKeys({ place, kind, mains, isEnd }: Site, report: Report): void {
  for (const [key, kinds, otherwise] of KEYS) if (place[key] && !kinds.includes(kind)) report([key], otherwise);
  if (place.only && mains?.length === 4) report(['only'], 'On four tracks, crossovers come in pairs.');
  if (place.speed !== undefined && !hasControlPoint(kind))
    report(['speed'], `A ${kind} has no turnout to give a speed for.`);
  for (const key of ['tower', 'operator'] as const) {
    if (place[key] && kind === 'junction' && isEnd)
      report([key], `Give a junction its ${key} on the line that runs through it.`);
  }
}

function checkTrackLeft({ place: { track }, kind, mains, isEnd }: Site, report: Report): void {
  if (track === undefined) return;
  if (mains?.length === 1 || !(kind === 'siding' || (kind === 'junction' && !isEnd)))
    report(['track'], 'Only a spur, or a siding or a junction on double track, names the track that it leaves.');
  else if (mains && !mains.includes(String(track)))
    report(['track'], `A ${kind} leaves one of the mains: ${choices(mains)}.`);
}

function checkSpur({ place: { track }, mains }: Site, at: Microns, all: readonly Footprint[], report: Report): void {
  const beside = all.find(({ extent }) => extent[0] <= at && at <= extent[1]);
  const isAtSiding = beside?.clear !== undefined && beside.clear[0] < at && at < beside.clear[1];
  if (beside && !isAtSiding)
    report(
      ['at'],
      `A spur must be on plain track, but this is among the switches and signals of ${quoted(beside.id)}.`,
    );
  else if (track === 'siding' && !isAtSiding) report(['track'], 'There is no siding here for the spur to leave.');
  else if (typeof track === 'number' && mains && !mains.includes(String(track))) {
    const help = mains.length === 1 ? 'On single track, leave `track` out.' : `The mains are ${choices(mains)}.`;
    report(['track'], `There is no track ${track} here. ${help}`);
  }
}

function isStopAt({ kind, at }: Draft<PlaceText>, milepost: number): boolean {
  return at === milepost && kind !== undefined && !hasControlPoint(kind);
}

function footprintsOf(places: readonly Draft<PlaceText>[], mains: readonly Mains[], units: Units): Footprint[] {
  return places.flatMap(({ id = '?', at, kind, length }, index) => {
    if (at === undefined || kind === undefined || !hasControlPoint(kind)) return [];
    const place = { at, kind, length };
    const extent = extentOf(place, mains[index].length, index, places.length, units);
    return { id, extent, clear: kind === 'siding' ? clearLengthOf(place, units) : undefined };
  });
}

function withArticle(kind: Kind): string {
  return kind === 'end-of-double' ? 'an end of double track' : `a ${kind}`;
}
