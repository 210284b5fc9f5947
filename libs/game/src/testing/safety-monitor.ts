// Judges a game by where the trains and the switch points truly are. It reads no lock, route or track circuit,
// and shares no code with the interlocking.

export class Unsafe extends Error {}

const STOPS = ['stop', 'stop-and-proceed'];

/** For each leg, the spot that it shares with others: its segment, or within a control point its whole section. */
function spotsOf(legs) {
  const spots = new Map();
  return legs.map((leg) => {
    const key = leg.lane ? leg.segment : leg.circuit;
    if (!spots.has(key)) spots.set(key, { lookedAt: 0, spans: [], promisedAt: 0, promisedTo: undefined });
    return spots.get(key);
  });
}

export class SafetyMonitor {
  /** What it has had to judge, so that a test can show that it was not idle. */
  seen = { passes: 0, overrun: 0, authorized: 0, 'stopped-first': 0, 'grade-signal': 0, throws: 0, reversals: 0 };
  happenings = [];
  authorized = new Set();
  /** By signal: when it last went to stop. By train: when it passed each signal, where it last stood, and when it left a spur. */
  droppedAt = new Map();
  passTimes = new Map();
  stoodAt = new Map();
  cameOutAt = new Map();
  /** By switch: when it last moved. */
  movedAt = new Map();
  /** Counts the checks. What a spot holds from an earlier one is out of date. */
  look = 0;

  constructor(scenario) {
    this.scenario = scenario;
    this.signalsById = new Map(scenario.graph.signals.map((signal) => [signal.id, signal]));
    this.aspects = scenario.graph.signals.map(() => '');
    this.spots = spotsOf(scenario.graph.legs);
  }

  observe = (t, happening) => this.happenings.push(happening);

  /** For each command that the office takes. */
  told(command) {
    if (command.type === 'authorize') this.authorized.add(command.train);
  }

  /** Call after every second. */
  check(game) {
    this.game = game;
    this.look++;
    this.field = game.railroad.state.field;
    const bodies = game.railroad.state.trains.onTheRoad.map((train) => this.bodyOf(train));
    this.noteDroppedSignals();
    this.checkTrainsApart(bodies);
    for (const body of bodies) this.checkSwitchesUnder(body);
    for (const happening of this.happenings) this.judge(happening);
    if (this.happenings.length > 0 || game.t % 20 === 0) this.checkClearSignals(bodies);
    this.happenings = [];
    for (const { id, run, legs } of bodies) {
      const atEnd = run.speed === 0 && run.head === legs.at(-1).length;
      if (atEnd) this.stoodAt.set(id, legs.at(-1).signal);
    }
  }

  fail(what) {
    throw new Unsafe(`At second ${this.game.t}: ${what}`);
  }

  bodyOf(train) {
    const run = this.game.railroad.trains.runOf(train);
    const legs = run.legs.map((index) => this.scenario.graph.legs[index]);
    const { id, consists } = this.scenario.trains[train];
    const spans = legs.map((leg, index) => {
      const rear = index === 0 ? run.rear : 0;
      const head = index === legs.length - 1 ? run.head : leg.length;
      return leg.direction === 'right'
        ? { id, leg, from: rear, to: head }
        : { id, leg, from: leg.length - head, to: leg.length - rear };
    });
    // What has not come out of a spur yet is off the track.
    if (spans.reduce((sum, { from, to }) => sum + to - from, run.slack) !== consists[run.formed].length)
      this.fail(`train ${id} has changed its length`);
    return { id, run, legs, spans };
  }

  /** Within a control point, two trains in one section would foul each other even on different rails. */
  checkTrainsApart(bodies) {
    for (const { spans } of bodies) {
      for (const span of spans) {
        const { id, leg, from, to } = span;
        if (leg.yard) continue;
        const spot = this.spots[leg.index];
        if (spot.lookedAt !== this.look) {
          spot.lookedAt = this.look;
          spot.spans = [];
        }
        for (const other of spot.spans) {
          if (other.id !== id && (!leg.lane || (other.from < to && from < other.to)))
            this.fail(`trains ${other.id} and ${id} are in one place`);
        }
        spot.spans.push(span);
      }
    }
  }

  checkSwitchesUnder({ id, legs }) {
    legs.forEach((leg, index) => {
      const points = (leg.facing ?? leg.trailing)?.switch;
      if (!points || index === legs.length - 1) return;
      if (this.next(leg) !== legs[index + 1])
        this.fail(`switch ${points.id} moved under train ${id}, or was run through`);
    });
  }

  /** The leg that the rails really lead to; undefined where a switch is moving or lies against the move. */
  next(leg) {
    const points = (leg.facing ?? leg.trailing)?.switch;
    if (!points) return leg.next;
    const { position, moving } = this.field.switches[points.index];
    const givesWay = points.worked === 'spring' && position === 'normal';
    if (moving || (leg.trailing && leg.trailing.position !== position && !givesWay)) return undefined;
    return leg.facing && position === 'reverse' ? leg.facing.reverse : leg.next;
  }

  checkClearSignals(bodies) {
    const trainOn = new Array(this.spots.length);
    for (const { id, legs } of bodies) for (const { index } of legs) trainOn[index] = id;
    for (const signal of this.scenario.graph.homeSignals) {
      if (this.field.aspects[signal.index] === 'stop') continue;
      // A call-on leads up to a train ahead, but never into the control point with it.
      const isCallOn = this.field.aspects[signal.index] === 'restricting';
      let inBlock = true;
      for (let leg = signal.leg; ;) {
        leg = this.next(leg);
        if (!leg) this.fail(`signal ${signal.id} is clear over a switch that is not lined`);
        if (leg.yard) break;
        const spot = this.spots[leg.index];
        const other = spot.promisedAt === this.look ? spot.promisedTo : signal;
        if (other !== signal) this.fail(`opposing signals ${other.id} and ${signal.id} are both clear`);
        spot.promisedAt = this.look;
        spot.promisedTo = signal;
        const mustBeEmpty = inBlock && !(isCallOn && leg.lane);
        const train = trainOn[leg.opposite.index] ?? (mustBeEmpty ? trainOn[leg.index] : undefined);
        if (train !== undefined) this.fail(`signal ${signal.id} is clear into train ${train}`);
        if (leg.signal?.kind === 'home') break;
        if (leg.signal) inBlock = false;
      }
    }
  }

  noteDroppedSignals() {
    const { aspects } = this.field;
    const before = this.aspects;
    for (let index = 0; index < aspects.length; index++) {
      const aspect = aspects[index];
      if (aspect === before[index]) continue;
      const { id } = this.scenario.graph.signals[index];
      if (STOPS.includes(aspect) && before[index] && !this.wasJustPassed(id)) this.droppedAt.set(id, this.game.t);
      before[index] = aspect;
    }
  }

  wasJustPassed(id) {
    return this.happenings.some(
      ({ type, signal, aspect }) => type === 'signal-passed' && signal === id && !STOPS.includes(aspect),
    );
  }

  judge(happening) {
    if (happening.type === 'automatic' || happening.type === 'local') this.told(happening.command);
    if (happening.type === 'switch') {
      this.seen.throws++;
      this.movedAt.set(happening.switch, this.game.t);
    }
    if (happening.type === 'spur') this.cameOutAt.set(happening.train, this.game.t);
    if (happening.type === 'reversed') this.seen.reversals++;
    if (happening.type !== 'signal-passed') return;
    const { train, aspect } = happening;
    const signal = this.signalsById.get(happening.signal);
    const earlier = this.passTimes.get(train) ?? [];
    this.passTimes.set(train, [...earlier.slice(-40), { t: this.game.t, signal }]);
    this.seen.passes++;
    if (!STOPS.includes(aspect)) return;

    const stood = signal.leg.yard || this.stoodAt.get(train) === signal;
    if (stood && signal.kind === 'automatic') this.seen['stopped-first']++;
    else if (signal.grade && this.scenario.trainsById.get(train).consist.class === 'freight')
      this.seen['grade-signal']++;
    else if (stood && this.authorized.has(train)) this.seen.authorized++;
    else if (this.wasTakenAwayTooLate(train, signal, earlier)) this.judgeOverrun(train, signal);
    else this.fail(`train ${train} passed signal ${signal.id} at stop without cause`);
  }

  /** The switches beyond must still lie as they did when the signal was clear. */
  judgeOverrun(train, signal) {
    this.seen.overrun++;
    for (let leg = signal.leg.next; leg && !leg.lane && !leg.yard; leg = this.next(leg)) {
      const points = (leg.facing ?? leg.trailing)?.switch;
      if (this.movedAt.get(points?.id) > this.droppedAt.get(signal.id)) {
        this.fail(`train ${train} overran signal ${signal.id} onto switch ${points.id}, which had been moved`);
      }
    }
  }

  /** It must have gone to stop after the train passed the signal that should have warned of it. */
  wasTakenAwayTooLate(train, signal, earlier) {
    const at = ({ leg }) => ({
      line: leg.segment.line,
      milepost: leg.direction === 'right' ? leg.segment.to : leg.segment.from,
    });
    const isFarEnoughBack = (pass) =>
      at(pass.signal).line === at(signal).line &&
      Math.abs(at(pass.signal).milepost - at(signal).milepost) >= signal.warning;
    const warned = earlier.findLast(isFarEnoughBack) ?? earlier[0];
    return this.droppedAt.get(signal.id) >= (warned?.t ?? this.cameOutAt.get(train));
  }
}
