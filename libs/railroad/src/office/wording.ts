import { trackName, type HomeSignal, type Millis, type Route, type Signal, type Switch } from '@highball/scenario';

export function signalName(signal: Signal): string {
  return signal.kind === 'home' ? homeSignalName(signal) : `an automatic signal on ${signal.lane.track.name}`;
}

export function homeSignalName({ name, point }: HomeSignal): string {
  return `signal ${name} at ${point.name}`;
}

export function routeName({ signal, mirror }: Route): string {
  return `the route from ${homeSignalName(signal)} to ${trackName(mirror.signal.track)}`;
}

export function switchName({ name, point }: Switch): string {
  return `switch ${name} at ${point.name}`;
}

export function capital(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function duration(time: Millis): string {
  const seconds = Math.max(1, Math.ceil(time / 1000));
  const minutes = Math.floor(seconds / 60);
  return [minutes > 0 && `${minutes} min`, seconds % 60 > 0 && `${seconds % 60} s`].filter(Boolean).join(' ');
}
