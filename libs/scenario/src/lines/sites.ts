import type { LineText, PlaceText } from '../format/line-schema.js';
import type { Document } from '../format/schema.js';
import type { ControlPoint, Switch } from '../graph/track-graph.js';
import type { PlannedPoint, TrackPlan } from '../graph/track-plan.js';
import { whole, type Units } from '../units.js';
import { equipmentOf, headquartersAlong, orderSectionsOf, stretchesOf, workedByCrews } from './fittings.js';
import { territoryOf } from './territory.js';

// What the lines say of their places, whether they lay the track themselves or a graph does.

/** A place on the line that it belongs to. A junction belongs to the one that runs through it. */
export interface Site {
  readonly place: PlaceText;
  readonly line: LineText;
  /** What its control points have in common, and their switches. */
  readonly point: Omit<PlannedPoint, 'id' | 'circuits' | 'switches' | 'signals'>;
  readonly switches: Pick<Switch, 'worked' | 'derail'>;
}

export function sitesOf(document: Document): Map<string, Site> {
  const sites = new Map<string, Site>();
  for (const line of document.lines) {
    const [byCrews, homes, equipment] = [workedByCrews(line), headquartersAlong(line), equipmentOf(line)];
    line.places.forEach((place, index, all) => {
      const { id, name = id } = place;
      if (sites.has(id) && (index === 0 || index === all.length - 1)) return;
      const worked = byCrews[index] ? 'crews' : place.tower ? 'tower' : 'machine';
      const point: Site['point'] = {
        name,
        place: id,
        territory: territoryOf(document, id, line.id),
        automaticClearing: line.automaticClearing ?? 'off',
        equipment,
        worked,
        headquarters: homes[index],
      };
      // A junction that was first met at the end of its branch takes its turn here.
      sites.delete(id);
      sites.set(id, { place, line, point, switches: { worked: switchWork(place, worked), derail: !!place.derails } });
    });
  }
  return sites;
}

/** Under train orders a yard still has a switchtender, so no crew stops to throw its leads. */
function switchWork({ spring, kind }: PlaceText, worked: ControlPoint['worked']): Switch['worked'] {
  if (spring) return 'spring';
  return worked === 'crews' && kind !== 'terminal' ? 'hand' : 'power';
}

export function linesideOf(
  { lines }: Document,
  sites: ReadonlyMap<string, Site>,
  units: Units,
): Pick<TrackPlan, 'places' | 'spurs' | 'tunnels' | 'fences' | 'orderSections'> {
  const all = [...sites.values()];
  return {
    places: all.map(({ place: { id, name = id, kind, at, operator }, line }) => ({
      id,
      name,
      kind,
      line: line.id,
      at: whole(at, units.distance),
      operator: kind === 'terminal' || operator === true,
    })),
    spurs: all.flatMap(({ place: { id, kind, lock } }) => (kind === 'spur' ? { place: id, lock } : [])),
    tunnels: lines.flatMap((line) => stretchesOf(line, 'tunnels', units)),
    fences: lines.flatMap((line) => stretchesOf(line, 'slideFences', units)),
    orderSections: lines.flatMap((line) => orderSectionsOf(line, units)),
  };
}
