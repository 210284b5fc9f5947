import type { GraphText } from '@highball/scenario';
import type { Document } from '../imported.js';
import type { Notes } from './notes.js';
import type { Simulation } from './simulation.js';
import { kilometresAnHour, rounded } from './units.js';

const TONNES_A_METRE = 2;
/** In m/s, for a simulation that gives no speed for running on sight. */
const ON_SIGHT = 8.3;

type TrainType = NonNullable<ReturnType<Simulation['trainTypes']['get']>>;

/** A TS2 train gains speed at one rate, whatever its speed, so it is given a level effort and no resistance. */
export function consistOf({ length, maxSpeed, stdAccel, stdBraking }: TrainType): Document {
  const weight = Math.max(1, Math.round(length * TONNES_A_METRE));
  return {
    class: 'passenger',
    length: Math.max(1, length),
    weight,
    maxSpeed: kilometresAnHour(maxSpeed),
    effortCurve: [[0, rounded(weight * stdAccel, 3)]],
    resistance: [0, 0, 0],
    rotatingMass: 1,
    braking: Math.min(10, Math.max(0.05, stdBraking)),
  };
}

/** A modern interlocking, which answers at once, and whose warnings leave a driver to judge his own braking. */
export function signallingOf({ options }: Simulation, { segments }: GraphText): Document {
  const restricted = Math.min(599, kilometresAnHour(options.warningSpeed || ON_SIGHT));
  const usual = kilometresAnHour(options.defaultMaxSpeed);
  const medium = segments.reduce((most, { speed = usual }) => Math.max(most, speed as number), restricted + 1);
  const table = [
    { id: 'clear', lamps: 'G', route: 'normal', ahead: 'clear' },
    { id: 'advance-approach', lamps: 'Y/Y', route: 'normal', ahead: 'short' },
    { id: 'approach', lamps: 'Y', route: 'normal', ahead: 'stop' },
    { id: 'medium-approach', lamps: 'R/Y', route: 'medium', ahead: 'stop' },
  ];
  return {
    signalling: {
      timeLocking: 60,
      switchSeconds: 3,
      handSeconds: 10,
      codeSeconds: 0.5,
      aspects: { speeds: { medium, restricted }, table },
    },
    codeLine: { kind: 'duplex' },
  };
}

/** What is so of every simulation. */
export function noteWhatDiffers({ routes, trains }: Simulation, date: string, notes: Notes): void {
  notes.add(
    `TS2 has no date and no mileposts. The game is set on ${date}, and distances run from the left of the layout`,
  );
  notes.add('Each service is a train of its own, formed of the one before it');
  notes.add(
    "Highball's aspects stand in for TS2's signal types and their conditions, and every signal on plain track begins a block",
  );
  notes.add(
    "Any way through a control point can be lined, and not only TS2's routes. A switch takes 3 s, and time locking 60 s",
  );
  notes.add('A train keeps to its booked platform where it starts and ends, and may stop at any on the way');
  notes.add('The places that a train passes without stopping choose its exit, but do not bind its way');
  notes.add(
    'A train on the layout stands at the far end of its line. Signals, points and ends take up a few tenths of a metre',
  );
  notes.add("A stop lasts at least the mean of TS2's least stopping times");
  notes.add(
    `A train weighs ${TONNES_A_METRE} t a metre, and keeps its type whatever its services plan. Emergency braking is Highball's`,
  );
  notes.add('The score is minutes of delay, with no penalty for a wrong platform or a wrong exit');
  if (trains.some(({ initialSpeed }) => initialSpeed > 0))
    notes.add('Trains start from rest, so those that enter at speed set off earlier by the time that this costs');
  for (const [id, { initialState }] of Object.entries(routes))
    if (initialState > 0)
      notes.add('Routes that are set when the simulation begins are left for the dispatcher to line', id);
}
