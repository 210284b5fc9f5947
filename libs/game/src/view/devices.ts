import type { ViewItem } from '@highball/protocol';
import type { OfficeParts } from '@highball/railroad';
import type { Circuit, HomeSignal, Switch, Track } from '@highball/scenario';

// Each device as the dispatcher's machine shows it.

export function circuitItem(circuit: Circuit, { board }: OfficeParts): ViewItem<'circuits'> {
  return { occupied: board.isOccupied(circuit) };
}

export function signalItem(signal: HomeSignal, { board }: OfficeParts): ViewItem<'signals'> {
  const { phase, clear, lockedUntil } = board.signalLamps(signal);
  const lining = board.liningAt(signal);
  const to = (lining?.route ?? (phase === 'in-use' ? undefined : board.routeAt(signal)))?.mirror.signal.track ?? null;
  if (clear) return { state: 'clear', to, lamp: 'clear', lockedUntil: null };
  if (lining)
    return {
      state: 'called',
      to,
      lamp: board.wasCalledAutomatically(signal) ? 'flashing' : 'normal',
      lockedUntil: null,
    };
  if (phase === 'time-locked')
    return { state: 'time-locking', to, lamp: 'dark', lockedUntil: Math.ceil(lockedUntil / 1000) };
  return { state: 'stop', to: null, lamp: 'normal', lockedUntil: null };
}

export function switchItem(points: Switch, { board, locks }: OfficeParts): ViewItem<'switches'> {
  const { position, blocked } = board.switchLamps(points);
  const locked = locks.routeOver(points) !== undefined || points.circuits.some((circuit) => board.isOccupied(circuit));
  return { position, called: board.calledTo(points) ?? null, locked, blocked };
}

export function trackItem(track: Track, { board, locks }: OfficeParts): ViewItem<'tracks'> {
  const { blocked, trackForces } = board.trackLamps(track);
  return { traffic: track.lanes.find((lane) => locks.isHeld(lane))?.legs[0].direction ?? null, blocked, trackForces };
}
