import type { ViewItem } from '@highball/protocol';
import type { Circuit, HomeSignal, Lane, Leg, Place, Route, Schedule, Seconds, Spur } from '@highball/scenario';

/** What is known of a train that has not arrived, wherever it is. */
interface Known {
  readonly schedule: Schedule;
  readonly item: ViewItem<'trains'>;
  /** The index of its next stop. */
  readonly stop: number;
  /** The routes ahead of it that are lined for it. */
  readonly lined: Route[];
  /** The circuits under it, from its head back. */
  readonly cover: readonly Circuit[];
  /** The first signal that is not lined for it. Undefined until it has a way out of its yard, and once it has one in. */
  end: HomeSignal | undefined;
  /** Another train may reach that signal first: one ahead, or one that passes while this one is in a spur. */
  following: boolean;
}

export interface InYard extends Known {
  readonly where: 'yard';
  readonly yard: Place;
}

export interface InSpur extends Known {
  readonly where: 'spur';
  readonly spur: Spur;
  /** The leg that it will come out on. */
  readonly leg: Leg;
}

export interface OnTheRoad extends Known {
  readonly where: 'road';
  /** Its head was at the far end of this leg at `t`. For a train that is making a stop there, or starts there, `t` is when it leaves. */
  readonly leg: Leg;
  readonly t: Seconds;
  readonly isAtStop: boolean;
  /** The route that it is on, or has just come off. */
  readonly route: Route | undefined;
  /** The lane that its head is in, or is entering. */
  readonly lane: Lane | undefined;
  /** The legs that it covers, from its rear up to `leg`. */
  readonly trail: readonly Leg[];
  /** When its head came into the circuit that it is in. */
  readonly entered: Seconds;
}

export type Whereabouts = InYard | InSpur | OnTheRoad;
