import { Chance } from '../chance.js';
import type { Component, Operation, Problem } from '../problem/problem.js';

export interface Line {
  trains: number;
  stations: number;
  /** Tracks between stations. A station has one more, and a train may change tracks there. */
  mains?: number;
  /** The share of trains that are on the line at the start, as far as there is room. */
  onLine?: number;
  /** The share of trains that hold the block behind them while they are in a station. */
  overlong?: number;
  /** The share of trains that end in a station, on a track that others may want. */
  staying?: number;
}

/**
 * A problem like the game's: a line of stations with up to three blocks between them, and trains both ways, placed at
 * random. It need not have a solution.
 */
export function crowdedLine(seed: number, line: Line): Problem {
  const { trains, stations, mains = 1, onLine = 0.7, overlong = 0.15, staying = 0 } = line;
  const chance = new Chance(seed);
  const places: { tracks: string[]; seconds: number; isStation: boolean }[] = [];
  const add = (tracks: number, isStation: boolean): void => {
    const names = Array.from({ length: tracks }, (_, track) => `${places.length}/${track}`);
    places.push({ tracks: names, seconds: 60 + chance.below(isStation ? 60 : 200), isStation });
  };
  for (let station = 0; station <= stations; station++) {
    for (let blocks = 1 + chance.below(3); blocks > 0; blocks--) add(mains, false);
    if (station < stations) add(mains + 1, true);
  }

  const taken = new Set<string>();
  const problem: Problem = { trains: [], objective: [] };
  for (let train = 0; train < trains; train++) {
    const isLong = chance.happens(overlong);
    const pace = 1 + chance.below(3) / 2;
    const release_time = 20 + chance.below(180);
    let way = chance.happens(0.5) ? places : places.toReversed();
    const start = 1 + chance.below(way.length - 2);
    const standsOn = [way[start].tracks[chance.below(way[start].tracks.length)]];
    if (isLong) standsOn.push(way[start - 1].tracks[0]);
    const isOnLine = chance.happens(onLine) && !standsOn.some((track) => taken.has(track));
    const holds = (tracks: string[]): Operation['resources'] => tracks.map((resource) => ({ resource, release_time }));

    const first: Operation = { start_ub: 0, min_duration: chance.below(stations * 1200), successors: [] };
    let behind = [{ operation: first, track: 0, name: '' }];
    if (isOnLine) {
      for (const track of standsOn) taken.add(track);
      Object.assign(first, { min_duration: chance.below(60), resources: holds(standsOn) });
      behind = [{ operation: first, track: way[start].tracks.indexOf(standsOn[0]), name: standsOn[0] }];
    }
    let cameFromStation = !isOnLine || way[start].isStation;
    if (isOnLine) way = way.slice(start + 1);
    const end = chance.happens(staying) ? way.findLastIndex((place) => place.isStation) : -1;

    const operations = [first];
    let threshold = first.min_duration!;
    for (const place of end < 0 ? way : way.slice(0, end)) {
      const here: typeof behind = [];
      place.tracks.forEach((name, track) => {
        const feeders = behind.filter((each) => place.isStation || cameFromStation || each.track === track);
        const overhangs = isLong && place.isStation;
        for (const group of overhangs ? feeders.map((feeder) => [feeder]) : feeders.length > 0 ? [feeders] : []) {
          const min_duration = Math.round(place.seconds * pace) + (track === mains ? 90 : 0);
          const resources = holds(overhangs ? [name, group[0].name] : [name]);
          for (const feeder of group) feeder.operation.successors.push(operations.length);
          operations.push({ min_duration, resources, successors: [] });
          here.push({ operation: operations.at(-1)!, track, name });
        }
      });
      behind = here;
      cameFromStation = place.isStation;
      threshold += Math.round(place.seconds * pace);
    }
    for (const { operation } of behind) operation.successors.push(operations.length);
    operations.push({ successors: [], resources: end < 0 ? [] : holds([way[end].tracks[chance.below(mains + 1)]]) });
    problem.trains.push(operations);
    const cost: Component = { type: 'op_delay', train, operation: operations.length - 1, threshold };
    problem.objective.push({ ...cost, coeff: 1 + chance.below(4) });
  }
  return problem;
}
