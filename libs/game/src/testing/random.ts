import { checkScenario } from '@highball/scenario';

/** A small seeded generator, so that a failing case can be run again from its number. */
export function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 4294967296;
  };
  const between = (least, most) => least + Math.floor(next() * (most - least + 1));
  return { between, chance: (share) => next() < share, pick: (items) => items[between(0, items.length - 1)] };
}

export const clock = (minutes) => `${6 + Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;

function randomLine(roll, id, tracks, kinds, ends) {
  const places = [{ ...ends[0], at: 0 }];
  let at = 0;
  kinds.forEach((kind, index) => {
    at += roll.between(20, 55) / 10;
    const place = typeof kind === 'string' ? { id: `${id}-${index}`, kind } : kind;
    places.push({ ...place, at, ...(kind === 'siding' && { length: roll.pick([1500, 3000, 5000, 7000]) }) });
    if (kind === 'siding' && roll.chance(0.2))
      places.push({ id: `${id}-${index}-depot`, kind: 'station', at: at + roll.between(0, 7) / 10 });
  });
  at += roll.between(15, 50) / 10;
  places.push({ ...ends[1], at });
  return {
    id,
    tracks,
    speed: { passenger: roll.between(45, 80), freight: roll.between(30, 55) },
    ...(roll.chance(0.4) && { block: roll.pick([0.3, 0.8, 1.2, 4]) }),
    grades: [{ from: at / 4, to: at / 2, percent: roll.between(-12, 12) / 10 }],
    limits: [{ from: at / 2, to: at * 0.6, speed: roll.between(15, 40) }],
    places,
  };
}

function randomLines(roll, singleTrack) {
  const tracks = () => (!singleTrack && roll.chance(0.45) ? 2 : 1);
  const kindsFor = (count, most) => {
    const kinds =
      count === 2 ? ['crossover', 'crossover', 'siding', 'station'] : ['siding', 'siding', 'siding', 'station'];
    return Array.from({ length: roll.between(1, most) }, () => roll.pick(kinds));
  };
  const main = tracks();
  const kinds = kindsFor(main, 5);
  const insert = (kind) => kinds.splice(roll.between(0, kinds.length), 0, kind);
  if (!singleTrack && roll.chance(0.3)) insert('terminal');
  const branches = ['north', 'south']
    .filter(() => !singleTrack && roll.chance(0.35))
    .map((id) => {
      const ends = [
        { id: `${id}-jct`, kind: 'junction' },
        { id, kind: 'terminal' },
      ];
      insert(ends[0]);
      const count = tracks();
      return randomLine(roll, `${id}-line`, count, kindsFor(count, 2), roll.chance(0.5) ? ends : ends.reverse());
    });
  return [
    randomLine(roll, 'main', main, kinds, [
      { id: 'west', kind: 'terminal' },
      { id: 'east', kind: 'terminal' },
    ]),
    ...branches,
  ];
}

function randomDisruption(roll, scenario) {
  const { graph, trains } = scenario;
  const period = { time: clock(roll.between(0, 100)), minutes: roll.between(2, 40) };
  const { line, track, from, to } = roll.pick(graph.legs.filter((leg) => leg.circuit)).segment;
  const spot = { line, track, at: (from + to) / 2 / scenario.units.distance };
  const points = graph.switches.length > 0 ? roll.pick(graph.switches) : undefined;
  const signal = roll.pick(graph.homeSignals);
  return roll.pick([
    { kind: 'circuit-failure', ...period, ...spot },
    { kind: 'circuit-failure', ...period, ...spot },
    { kind: 'track-time', ...period, ...spot, window: 10 },
    { kind: 'slow-order', ...period, line, from: spot.at, to: spot.at + 1, speed: 10 },
    { kind: 'signal-failure', ...period, point: signal.point.id, direction: signal.leg.direction },
    { kind: 'late', train: roll.pick(trains).id, minutes: [0, 20] },
    ...(points ? [{ kind: 'switch-failure', ...period, point: points.point.id, switch: points.id.split(':')[1] }] : []),
  ]);
}

/** A crowded railroad, with trains that are too long for some of its sidings or for all. */
export function randomRailroad(seed, { singleTrack = false, disruptions = 0, trains = 10, hours = 48 } = {}) {
  const roll = dice(seed);
  const lines = randomLines(roll, singleTrack);
  const document = {
    format: 1,
    name: `Random ${seed}`,
    start: '1960-02-01 06:00',
    hours,
    signalling: {
      timeLocking: roll.pick([0, 30, 180, 180]),
      codeSeconds: roll.pick([0.5, 3, 3, 8]),
      stationsPerSection: roll.pick([2, 12]),
    },
    lines,
    consists: {
      coaches: {
        class: 'passenger',
        length: roll.between(100, 900),
        weight: 450,
        maxSpeed: 80,
        power: 2400,
        effort: 50000,
      },
      goods: {
        class: 'freight',
        length: roll.between(1400, 5000),
        weight: 2000,
        maxSpeed: 55,
        power: 4000,
        effort: 120000,
      },
      drag: {
        class: 'freight',
        length: roll.between(4000, 12000),
        weight: 5000,
        maxSpeed: 40,
        power: 6000,
        effort: 240000,
        braking: 0.3,
      },
    },
    trains: [],
    disruptions: [],
  };
  // Whatever does not make sense on this layout is left out.
  const addIfValid = (list, item) => {
    list.push(item);
    const reading = checkScenario(document);
    if (!reading.ok) list.pop();
    return reading.scenario;
  };
  const places = lines.flatMap((line) => line.places);
  const idsOf = (kinds) => places.filter(({ kind }) => kinds.includes(kind)).map(({ id }) => id);
  let scenario;
  for (let count = roll.between(3, trains); document.trains.length < count;) {
    const at = roll.pick([...idsOf(['station', 'siding']), undefined, undefined, undefined, undefined]);
    const train = {
      id: String(document.trains.length + 1),
      consist: roll.pick(['coaches', 'goods', 'goods', 'drag']),
      from: roll.pick(idsOf(['terminal'])),
      to: roll.pick(idsOf(['terminal'])),
      depart: clock(roll.between(0, 60)),
      stops: at && roll.chance(0.5) ? [{ at, dwell: roll.pick([0, 60, 900]) }] : [],
    };
    scenario = addIfValid(document.trains, train) ?? scenario;
  }
  for (let tries = 0; tries < disruptions; tries++)
    scenario = addIfValid(document.disruptions, randomDisruption(roll, scenario)) ?? scenario;
  return { document, scenario };
}

/** Any command that a plain CTC machine takes, though most often one that bears on a train. */
export function randomCommand(roll, game) {
  const { graph, trains } = game.scenario;
  const view = game.view();
  const train = roll.pick(trains).id;
  const ahead = graph.homeSignals.find(({ id }) => id === view.trains[train]?.nextSignal);
  const signal = ahead && roll.chance(0.7) ? ahead : roll.pick(graph.homeSignals);
  const { point } = signal;
  const named = { point: point.id, direction: signal.leg.direction, from: signal.track };
  const to = roll.pick(signal.routes)?.mirror.signal.track;
  const position = () => roll.pick(['normal', 'reverse']);
  const points = { point: point.id, switch: roll.between(1, Math.max(1, point.switches.length)) };
  const levers = {
    type: 'levers',
    point: point.id,
    switches: Object.fromEntries(point.switches.filter(() => roll.chance(0.6)).map(({ id }) => [id, position()])),
    signals: Object.fromEntries(
      point.signals.filter(() => roll.chance(0.4)).map(({ id }) => [id, roll.pick(['clear', 'clear', 'stop'])]),
    ),
  };
  return roll.pick([
    ...Array(6).fill({ type: 'route', ...named, to }),
    ...Array(2).fill({ type: 'route', ...named, to, stack: true }),
    { type: 'unstack', stacked: Number(Object.keys(view.stack)[0] ?? 0) },
    {
      type: 'levers',
      point: point.id,
      positions: { [roll.pick(point.signalLevers).name]: roll.pick(['left', 'normal', 'right']) },
    },
    ...Array(3).fill({ type: 'cancel', ...named }),
    ...Array(3).fill(levers),
    { type: 'switch', ...points, position: position() },
    { type: 'handThrow', ...points, position: position() },
    { type: 'blockSwitch', ...points, on: roll.chance(0.1) },
    { type: 'blockTrack', track: roll.pick(graph.tracks).id, on: roll.chance(0.1) },
    { type: 'authorize', train },
    { type: 'authorize', train, to },
    { type: roll.chance(0.25) ? 'backUp' : 'goAhead', train },
    { type: 'goAhead', train },
    { type: 'autoClear', on: roll.chance(0.8) },
    { type: 'acknowledge' },
    { type: 'grant', request: roll.pick([...Object.keys(view.requests), 'none']) },
  ]);
}
