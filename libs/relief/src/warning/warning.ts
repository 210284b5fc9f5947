import type { Command, View } from '@highball/protocol';
import { routesAskedFor } from '@highball/railroad';
import type { Route, Scenario, Schedule } from '@highball/scenario';
import { Lamps } from '../picture/lamps.js';
import { Survey } from '../picture/survey.js';
import { bodyOf, Tangle, type Body } from './tangle.js';

/** Trains that cannot get out by themselves cannot with others about, so only the nearest need be searched. */
const MOST_TRAINS = 6;
/** For each search. It is on the game's thread. */
const MOST_POSITIONS = 300;

/** A sentence, if a command lines a route after which some trains can get by one another only by backing up. */
export function deadlockWarning(scenario: Scenario, view: View, command: Command): string | undefined {
  const lamps = new Lamps(view);
  const routes = routesAskedFor(
    scenario,
    command,
    ({ id }) => view.switches[id].called ?? view.switches[id].position ?? undefined,
  ).filter((route) => lamps.isUnopposed(route) && !lamps.linedAt(route.signal));
  if (routes.length === 0) return undefined;
  const signals = { ...view.signals };
  for (const { signal, mirror } of routes)
    signals[signal.id] = { ...signals[signal.id], state: 'called', to: mirror.signal.track };
  const named = command.type === 'route' ? scenario.trainsById.get(command.train ?? '') : undefined;
  const after = bodiesIn(scenario, { ...view, signals }, named && [named, routes[0]]);

  for (const route of routes) {
    const mover = after.find(({ pieces }) => pieces.some((piece) => piece.route === route));
    const caught = mover && caughtWith(mover, after, scenario);
    if (!caught) continue;
    const before = bodiesIn(scenario, view).filter(({ train }) => caught.includes(train));
    if (!new Tangle(scenario.graph, MOST_POSITIONS).isHopeless(before)) return sentence(mover.train, caught, route);
  }
  return undefined;
}

function bodiesIn(scenario: Scenario, view: View, sent?: [Schedule, Route]): Body[] {
  const survey = new Survey(scenario, new Lamps(view));
  if (sent && Object.hasOwn(view.trains, sent[0].id)) survey.noteSent(...sent);
  return [...survey.picture(0).trains.values()].flatMap((train) => bodyOf(train) ?? []);
}

/** The fewest of the nearest trains that are in a deadlock with one. */
function caughtWith(mover: Body, bodies: readonly Body[], { graph }: Scenario): Schedule[] | undefined {
  const placeOf = ({ pieces }: Body): { line: string; at: number } => pieces[0].lane!.exit.point.place;
  const distance = (body: Body): number =>
    placeOf(body).line === placeOf(mover).line ? Math.abs(placeOf(body).at - placeOf(mover).at) : Number.MAX_VALUE;
  const isHopeless = (some: readonly Body[]): boolean => new Tangle(graph, MOST_POSITIONS).isHopeless(some);
  const others = bodies.filter((body) => body !== mover).sort((a, b) => distance(a) - distance(b));
  const nearest = others.slice(0, MOST_TRAINS - 1).map((_, index) => [mover, ...others.slice(0, index + 1)]);
  // Two that are too long to meet anywhere are caught however far apart they are.
  let caught = [...others.map((other) => [mover, other]), ...nearest.slice(1)].find(isHopeless);
  for (const body of caught?.slice(1) ?? []) {
    const fewer: Body[] = caught!.filter((each) => each !== body);
    if (isHopeless(fewer)) caught = fewer;
  }
  return caught?.map(({ train }) => train);
}

function sentence(mover: Schedule, caught: readonly Schedule[], { signal }: Route): string {
  const others = caught.filter((train) => train !== mover).map(({ id }) => id);
  const list = others.length > 1 ? `${others.slice(0, -1).join(', ')} and ${others.at(-1)}` : others[0];
  return `If ${mover.id} takes this route at ${signal.point.name}, it will have no way of getting by ${list}: a train would have to back up.`;
}
