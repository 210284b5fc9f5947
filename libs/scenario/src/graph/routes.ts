import type { AspectRules } from '../aspects/aspect-table.js';
import { routeSpeed } from './route-speed.js';
import type { HomeSignal, Leg, Route, Setting } from './track-graph.js';
import type { TrackPlan } from './track-plan.js';
import { isBufferStop } from './tracks.js';
import { distinct, LATER, lengthOf, writable } from './under-way.js';

interface Way {
  readonly legs: Leg[];
  readonly settings: Setting[];
}

/** One route from each home signal to each way out of its control point, over as few reversed switches as may be. */
export function buildRoutes(homeSignals: readonly HomeSignal[], plan: TrackPlan, rules: AspectRules): Route[] {
  const routes: Route[] = [];
  const add = (signal: HomeSignal, { legs, settings }: Way): Route => {
    const beyond = legs[legs.length - 1].next!;
    const intoSiding = beyond.segment.track === 'siding';
    const route: Route = {
      index: routes.length,
      signal,
      legs,
      length: lengthOf(legs),
      circuits: distinct(legs.map(({ circuit }) => circuit)),
      settings: settings.map((setting) => asNeeded(setting, legs)),
      diverging: legs.some(({ segment }) => segment.turnout),
      speed: routeSpeed(legs, intoSiding, plan, rules),
      intoSiding,
      mirror: LATER,
      lane: beyond.lane,
      terminal: beyond.yard,
      block: LATER,
      stops: [...legs.flatMap(({ stops }) => stops), ...(beyond.lane?.stops ?? [])],
    };
    routes.push(route);
    writable(signal).routes.push(route);
    writable(signal.point).routes.push(route);
    if (route.lane) writable(route.lane).entries.push(route);
    return route;
  };

  for (const signal of homeSignals.filter((each) => !isBufferStop(each))) {
    for (const way of waysFrom(signal.leg.next!, { legs: [], settings: [] }).sort(
      (a, b) => reversals(a) - reversals(b),
    )) {
      const opposing = way.legs[way.legs.length - 1].next!.opposite.signal as HomeSignal;
      if (signal.routes.some(({ mirror }) => mirror.signal === opposing)) continue;
      const there = add(signal, way);
      const back = add(opposing, { legs: way.legs.map(({ opposite }) => opposite).reverse(), settings: way.settings });
      writable(there).mirror = back;
      writable(back).mirror = there;
    }
  }
  return routes;
}

function waysFrom(leg: Leg, before: Way): Way[] {
  const legs = [...before.legs, leg];
  const onward = (next: Leg, setting: Setting | undefined): Way[] => {
    const earlier = before.settings.find((each) => each.switch === setting?.switch);
    if (earlier && earlier.position !== setting?.position) return [];
    const way = { legs, settings: setting && !earlier ? [...before.settings, setting] : before.settings };
    return next.opposite.signal?.kind === 'home' ? [way] : waysFrom(next, way);
  };
  if (!leg.facing) return onward(leg.next!, leg.trailing);
  return [
    ...onward(leg.next!, { switch: leg.facing.switch, position: 'normal' }),
    ...onward(leg.facing.reverse, { switch: leg.facing.switch, position: 'reverse' }),
  ];
}

/** A train that trails through a spring switch pushes the points over, and the switch itself stays normal. */
function asNeeded(setting: Setting, legs: readonly Leg[]): Setting {
  const springs =
    setting.switch.worked === 'spring' && legs.some(({ trailing }) => trailing?.switch === setting.switch);
  return springs ? { ...setting, position: 'normal' } : setting;
}

function reversals({ settings }: Way): number {
  return settings.filter(({ position }) => position === 'reverse').length;
}
