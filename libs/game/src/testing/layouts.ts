import { checkScenario } from '@highball/scenario';

export const CONSISTS = {
  coal: { class: 'freight', length: 4000, weight: 3000, maxSpeed: 45, power: 4400, effort: 126838 },
  long: { class: 'freight', length: 9000, weight: 4000, maxSpeed: 45, power: 8800, effort: 250000 },
  coaches: { class: 'passenger', length: 500, weight: 450, maxSpeed: 65, power: 2000, effort: 40000 },
};

export const terminal = (id, at) => ({ id, at, kind: 'terminal' });
export const station = (id, at) => ({ id, at, kind: 'station' });
export const siding = (id, at, length = 6000) => ({ id, at, kind: 'siding', length });
export const crossover = (id, at) => ({ id, at, kind: 'crossover' });
export const junction = (id, at) => ({ id, at, kind: 'junction' });

export const eastward = (id, depart, more = {}) => ({ id, consist: 'coal', from: 'west', to: 'east', depart, ...more });
export const westward = (id, depart, more = {}) => ({ id, consist: 'coal', from: 'east', to: 'west', depart, ...more });

/** A line from `west` at milepost 0 to `east` at `miles`, with the given places between. The game starts at 06:00 on a Monday. */
export function railroad({
  miles = 30,
  places = [siding('mid', 15)],
  line = {},
  trains = [eastward('84', '06:05')],
  ...more
} = {}) {
  return {
    format: 1,
    name: 'Test',
    start: '1960-02-01 06:00',
    hours: 6,
    lines: [{ id: 'main', speed: 45, places: [terminal('west', 0), ...places, terminal('east', miles)], ...line }],
    consists: CONSISTS,
    trains,
    ...more,
  };
}

export function compiled(document) {
  const reading = checkScenario(document);
  if (!reading.ok) throw new Error(JSON.stringify(reading.problems));
  return reading.scenario;
}
