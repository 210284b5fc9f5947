import type { ControlPoint, Switch } from './track-graph.js';

/** A switch is named by its id, by its lever's number, or by its place among the control point's switches, from 1. */
export function switchesNamed(point: ControlPoint, name: string | undefined): readonly Switch[] {
  if (name === undefined) return point.switches;
  return point.switches.filter((each) => each.id === name || each.name === name || each.id === `${point.id}:${name}`);
}

/** A track as a sentence names it: `track 2`, `track A`, or `the siding`. */
export function trackName(track: string): string {
  return /^[\dA-Z]/.test(track) ? `track ${track}` : `the ${track}`;
}
