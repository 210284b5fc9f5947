import { choices, nearest, quoted } from '@highball/scenario';
import { folded } from '../../files/delimited.js';
import { Refusal } from '../../imported.js';
import { oneLine } from '../account.js';
import { modeOf, type Mode } from '../modes.js';
import type { Feed } from './feed.js';

export interface Route {
  readonly id: string;
  readonly shortName: string;
  readonly longName: string;
  readonly agency: string;
  /** For what is not rail, a word such as `bus`. */
  readonly mode: Mode | string;
}

export interface RailRoute extends Route {
  readonly mode: Mode;
}

export function readRoutes(feed: Feed): Map<string, Route> {
  const routes = new Map<string, Route>();
  const optional = ['agency_id', 'route_short_name', 'route_long_name'] as const;
  feed.each('routes', { required: ['route_id', 'route_type'], optional }, (row) => {
    const { route_id: id, agency_id: agency, route_short_name: short, route_long_name: long } = row.text;
    const mode = modeOf(row.number('route_type'));
    routes.set(id, { id, agency, shortName: oneLine(short), longName: oneLine(long), mode });
  });
  return routes;
}

export function isRail(route: Route): route is RailRoute {
  return typeof route.mode !== 'string';
}

export function nameOf({ id, shortName, longName }: Route): string {
  return longName || shortName || oneLine(id);
}

/** Ids to give as `--route`, each with its name. */
export function listed(routes: Iterable<Route>): string {
  return choices([...routes].map((route) => `${quoted(route.id)} (${nameOf(route)})`));
}

/** The rail routes that are asked for by id or by name, or else all of them. */
export function chooseRoutes(routes: readonly Route[], asked: readonly string[]): Set<Route> {
  const refusal = (message: string): Refusal => new Refusal({ path: 'routes.txt', message });
  const rail = routes.filter(isRail);
  if (rail.length === 0) {
    const kinds = choices(new Set(routes.flatMap(({ mode }) => (typeof mode === 'string' ? mode : []))));
    throw refusal(`The feed has no rail routes: no train, metro or tram. Its kinds of route: ${kinds}.`);
  }
  const named = (text: string): Route[] => {
    const isNamed = ({ id, shortName, longName }: Route): boolean =>
      [id, shortName, longName].some((name) => folded(name) !== '' && folded(name) === folded(text));
    const exact = routes.filter(({ id }) => id === text);
    const found = exact.length > 0 ? exact : routes.filter(isNamed);
    if (found.some(isRail)) return found.filter(isRail);
    const meant = nearest(text, new Set(rail.map(({ id }) => id)));
    const fault =
      found.length > 0 ? `Route ${quoted(text)} is not a rail route.` : `There is no route ${quoted(text)}.`;
    throw refusal(`${fault}${meant ? ` Did you mean ${quoted(meant)}?` : ''} The rail routes: ${listed(rail)}.`);
  };
  return new Set(asked.length > 0 ? asked.flatMap(named) : rail);
}
