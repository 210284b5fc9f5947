import type { ControlPoint, Millis, PointId, Scenario } from '@highball/scenario';
import type { Agenda, Timers } from '../agenda.js';
import type { Addressed, Answer, Indication, Lamps, Sighting } from './codes.js';

interface SectionState {
  controls: Addressed[];
  /** Stations with something to indicate, in the order in which they asked. */
  waiting: PointId[];
  carrying: { control: Addressed } | { indication: Indication } | null;
  /** Whether the last code was a control. */
  sentControl: boolean;
}

interface Outbox {
  sightings: Sighting[];
  answers: Answer[];
}

export interface CodeLineState {
  sections: SectionState[];
  outboxes: Outbox[];
}

export interface CodeLineEnds {
  deliverControl(control: Addressed): void;
  readLamps(station: ControlPoint): Lamps;
  deliverIndication(indication: Indication): void;
}

/** By control point, its section. A line's stations are shared evenly among as few sections as will hold them. */
function sectionsOf({ graph, signalling }: Scenario): number[] {
  const sections: number[] = [];
  let first = 0;
  for (const line of new Set(graph.points.map(({ place }) => place.line))) {
    const stations = graph.points.filter(({ place }) => place.line === line);
    const count = Math.ceil(stations.length / signalling.stationsPerSection);
    stations.forEach(({ index }, along) => (sections[index] = first + Math.floor((along * count) / stations.length)));
    first += count;
  }
  return sections;
}

export function initialCodeLine(scenario: Scenario): CodeLineState {
  const count = Math.max(...sectionsOf(scenario)) + 1;
  return {
    sections: Array.from({ length: count }, () => ({ controls: [], waiting: [], carrying: null, sentControl: false })),
    outboxes: scenario.graph.points.map(() => ({ sightings: [], answers: [] })),
  };
}

/** A time code line. Each section carries one code at a time; when both kinds wait, controls and indications take turns. */
export class CodeLine {
  private readonly sectionOf: readonly number[];
  private readonly codeTime: Millis;
  private readonly turns: Timers;

  constructor(
    private readonly scenario: Scenario,
    private readonly state: CodeLineState,
    private readonly agenda: Agenda,
    private readonly ends: CodeLineEnds,
  ) {
    this.sectionOf = sectionsOf(scenario);
    this.codeTime = scenario.signalling.codeTime;
    this.turns = agenda.timers('codeLine', state.sections.length, (section) => this.turn(section));
  }

  send(control: Addressed): void {
    this.wake(control.station).controls.push(control);
  }

  /** A station sends its lamps as they stand when its turn comes, so changes in between cost one code. */
  indicate(station: ControlPoint): void {
    const { waiting } = this.wake(station.index);
    if (!waiting.includes(station.index)) waiting.push(station.index);
  }

  answer(station: ControlPoint, answer: Answer): void {
    this.state.outboxes[station.index].answers.push(answer);
    this.indicate(station);
  }

  sight(station: ControlPoint, sighting: Sighting): void {
    const { sightings } = this.state.outboxes[station.index];
    const earlier = sightings.findIndex(({ train }) => train === sighting.train);
    sightings[earlier < 0 ? sightings.length : earlier] = sighting;
    this.indicate(station);
  }

  private wake(station: PointId): SectionState {
    const index = this.sectionOf[station];
    const section = this.state.sections[index];
    if (!section.carrying) this.turns.set(index, this.agenda.now);
    return section;
  }

  private turn(index: number): void {
    const section = this.state.sections[index];
    const { carrying } = section;
    if (carrying && 'control' in carrying) this.ends.deliverControl(carrying.control);
    else if (carrying) this.ends.deliverIndication(carrying.indication);

    section.sentControl = section.controls.length > 0 && !(section.sentControl && section.waiting.length > 0);
    if (section.sentControl) section.carrying = { control: section.controls.shift()! };
    else section.carrying = section.waiting.length > 0 ? { indication: this.collect(section.waiting.shift()!) } : null;
    if (section.carrying) this.turns.set(index, this.agenda.now + this.codeTime);
  }

  private collect(station: PointId): Indication {
    const { sightings, answers } = this.state.outboxes[station];
    const lamps = this.ends.readLamps(this.scenario.graph.points[station]);
    return { station, lamps, sightings: sightings.splice(0), answers: answers.splice(0) };
  }
}
