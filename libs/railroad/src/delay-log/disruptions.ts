import type { Circuit, ControlPoint, Disruption, Route, Segment, Track, TrainId } from '@highball/scenario';
import type { Scene } from './scene.js';

// Each of these finds the disruption that is behind something, and gives its index.

/** One that makes any of these circuits hold its signals at stop. */
export function faultOn(circuits: readonly Circuit[], scene: Scene): number | undefined {
  const { circuitFailures } = scene.field.plant.state;
  const isFailed = (circuit: Circuit): boolean => circuitFailures[circuit.index] > 0 && circuits.includes(circuit);
  return activeFault(scene, (fault) => {
    if (fault.kind === 'circuit-failure') return isFailed(fault.circuit);
    if (fault.kind === 'rolling-cars') return isFailed(fault.siding) || fault.switch.circuits.some(isFailed);
    return fault.kind === 'slide' && fault.fence.circuits.some((circuit) => circuits.includes(circuit));
  });
}

/** One that keeps a route from being lined, or its signal from clearing. */
export function faultAgainst(route: Route, scene: Scene): number | undefined {
  const { signal, settings, block, lane } = route;
  const { point } = signal;
  const { plant, supply } = scene.field;
  const { batteryFlat, warm } = plant.state.stations[point.index];
  const unlined = settings.filter((each) => plant.lies(each.switch) !== each.position).map((each) => each.switch);
  const packed = warm ? undefined : unlined.find(({ index }) => plant.state.switches[index].packed > 0);
  if (packed) return inForce(scene, (each) => each.kind === 'snow' && each.switches.includes(packed));
  if (scene.state.incidents.faults.active.length === 0) return undefined;

  // Traffic is proved over the whole of a track that is empty.
  const proved = lane && plant.trainsIn(lane).length === 0 ? lane.track.circuits : [];
  const device = activeFault(scene, (fault) => {
    switch (fault.kind) {
      case 'switch-failure':
      case 'hand-control':
        return settings.some((each) => each.switch === fault.switch);
      case 'signal-failure':
        return fault.signals.includes(signal);
      case 'power-failure':
        return batteryFlat && fault.stations.includes(point);
      case 'compressor-failure':
      case 'air-leak':
        return fault.point === point && unlined.length > 0 && !supply.air.canThrow(point);
      case 'circuit-failure':
        return proved.includes(fault.circuit);
      default:
        return false;
    }
  });
  return device ?? faultOn([...block.circuits, ...unlined.flatMap(({ circuits }) => circuits)], scene);
}

/** One that has cut a station off from the dispatcher, unless its own circuits have taken over in full. */
export function faultCuttingOff(point: ControlPoint, scene: Scene): number | undefined {
  const { isCutOff, mode } = scene.field.plant.state.stations[point.index];
  if (!isCutOff || (mode !== 'machine' && mode !== 'fallback')) return undefined;
  return activeFault(scene, (fault) => {
    if (fault.kind === 'carrier-failure') return fault.section.stations.includes(point);
    if (fault.kind === 'power-failure') return fault.stations.length === 0 || fault.stations.includes(point);
    if (fault.kind !== 'line-break') return false;
    const { cuts, weakens } = fault.fault;
    return cuts.includes(point) || weakens.some(({ section }) => section.stations.includes(point));
  });
}

export function slowOrderOn(segment: Segment, scene: Scene): number | undefined {
  return inForce(scene, (each) => each.kind === 'slow-order' && each.segments.includes(segment));
}

/** The last of them to have been given a track. */
export function trackForcesOn(track: Track, { scenario, state }: Scene): number | undefined {
  const { granted } = state.incidents;
  const given = scenario.disruptions.flatMap((work, index) =>
    work.kind === 'track-time' && work.track === track && granted[index] !== null ? index : [],
  );
  return given.sort((a, b) => granted[b]! - granted[a]!).at(0);
}

export function lapseOf(train: TrainId, scene: Scene): number | undefined {
  return activeFault(scene, (fault) => fault.kind === 'missed-signal' && fault.train.index === train);
}

function activeFault({ scenario, state }: Scene, fits: (fault: Disruption) => boolean): number | undefined {
  return state.incidents.faults.active.find((index) => fits(scenario.disruptions[index]));
}

/** For the kinds that last as long as fate says, since nobody can mend them. */
function inForce({ scenario, fate, agenda }: Scene, fits: (each: Disruption) => boolean): number | undefined {
  const index = fate.periods.findIndex(
    (period, each) =>
      period !== undefined &&
      period.begins <= agenda.second &&
      agenda.second <= period.begins + period.lasts &&
      fits(scenario.disruptions[each]),
  );
  return index < 0 ? undefined : index;
}
