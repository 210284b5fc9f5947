import { isDeepStrictEqual } from 'node:util';
import {
  choices,
  decodeText,
  parseStart,
  quoted,
  readScenario,
  readUnchecked,
  type Bases,
  type Problem,
  type Start,
  type Unchecked,
} from '@highball/scenario';
import { finish, inTheScenario, Refusal, type Document, type Imported } from '../imported.js';
import { Names, type Named } from './names.js';
import type { Remarks } from './remarks.js';
import { withItems, withKey } from './splice.js';

/** The `path` of a problem that lies in the scenario, and not in the timetable. */
export const IN_THE_SCENARIO = 'scenario';

export interface Changes {
  readonly trains: readonly Document[];
  /** The scenario's own trains stay, but for those of the same id. */
  readonly add: boolean;
  /** Sentences for `sources.estimated`. */
  readonly estimated: readonly string[];
}

/** The scenario that a timetable goes into. It may have no trains yet. */
export class Base {
  readonly start: Start;
  readonly places: Names;
  readonly consists: Names;
  private readonly read: Unchecked;
  private readonly consistsByTrain: ReadonlyMap<string | undefined, string | undefined>;
  private ownProblems: Problem[] | undefined;

  constructor(
    private readonly file: string | Uint8Array,
    private readonly bases: Bases | undefined,
  ) {
    const read = readUnchecked(file, bases);
    if (Array.isArray(read)) throw new Refusal(read.map(located));
    const { start = '', lines = [], consists = {}, trains = [] } = read.draft;
    // A junction is listed on two lines, and may be named on either.
    const places = new Map<string, Named>();
    for (const { id = '', name, kind } of lines.flatMap((line) => line.places ?? [])) {
      places.set(id, { id, kind, alias: name ?? places.get(id)?.alias });
    }
    this.read = read;
    this.start = parseStart(start)!;
    this.places = new Names('place', [...places.values()]);
    this.consists = new Names(
      'consist',
      Object.entries(consists).map(([id, consist]) => ({ id, alias: consist?.class })),
    );
    this.consistsByTrain = new Map(trains.map(({ id, consist }) => [id, consist]));
    if (!this.start || places.size === 0 || this.consists.ids.length === 0) {
      const problems = this.problems().filter(({ path }) => !path.startsWith('trains'));
      const none = { path: IN_THE_SCENARIO, message: 'Give the scenario at least one consist, for its trains to use.' };
      throw new Refusal(problems.length > 0 ? problems.map(located) : none);
    }
  }

  /** The consist that the scenario gives a train of this id. */
  consistOf(train: string): string | undefined {
    const consist = this.consistsByTrain.get(train);
    return consist !== undefined && this.consists.ids.includes(consist) ? consist : undefined;
  }

  /** Makes and checks the new scenario. `trace` places a problem of one of the new trains, by its index among them. */
  with(changes: Changes, remarks: Remarks, trace: (train: number, rest: string, message: string) => Problem): Imported {
    const { own, whole, draft } = this.read;
    const old = changes.add ? listOf(whole.trains) : [];
    const newIds = new Set(changes.trains.map(({ id }) => id));
    const kept = old.filter((_, index) => !newIds.has(draft.trains?.[index].id));
    const trains = [...kept, ...changes.trains];
    const replaced = listOf(whole.trains).length - kept.length;
    if (replaced > 0) remarks.note(`The timetable takes the place of ${replaced} of the scenario's trains.`);

    const disruptions = this.disruptionsFor(new Set(trains.map((train) => String((train as Document)?.id))), remarks);
    const estimated = changes.estimated.filter((sentence) => !draft.sources?.estimated?.includes(sentence));
    const documentWith = (added: readonly Document[]): Document => ({
      ...whole,
      trains: [...kept, ...added],
      ...(disruptions && { disruptions }),
      ...(estimated.length > 0 && { sources: withEstimates(whole.sources, estimated) }),
    });
    const textWith = (added: readonly Document[]): string => {
      const all = [...kept, ...added];
      const keepsAll = replaced === 0 && kept.length > 0;
      let text = keepsAll ? withItems(this.text(), 'trains', added, all) : withKey(this.text(), 'trains', all);
      if (disruptions) text = withKey(text, 'disruptions', disruptions);
      return estimated.length > 0 ? withKey(text, 'sources', withEstimates(own.sources, estimated)) : text;
    };

    // YAML can be laid out in ways that no splice suits, so one is first tried with a single train.
    const sample = changes.trains.slice(0, 1);
    const tried = this.travels() ? readUnchecked(textWith(sample), this.bases) : [];
    const keepsText = !Array.isArray(tried) && isDeepStrictEqual(tried.whole, documentWith(sample));
    if (!keepsText && /(^|\s)#/.test(this.text())) {
      remarks.note('The scenario is printed whole and afresh, without its comments.');
    }
    const traceAny = (problem: Problem): Problem => {
      const [, index, rest] = /^trains\[(\d+)\]\.?(.*)$/.exec(problem.path) ?? [];
      if (Number(index) >= kept.length) return trace(Number(index) - kept.length, rest, problem.message);
      const known = this.problems().find(({ path, message }) => path === problem.path && message === problem.message);
      return known ? located(known) : inTheScenario(problem);
    };
    const text = keepsText ? textWith(changes.trains) : undefined;
    return finish(documentWith(changes.trains), remarks.notes(), { text, bases: this.bases, trace: traceAny });
  }

  /** Undefined if none of them names a train that is gone. */
  private disruptionsFor(trains: ReadonlySet<string>, remarks: Remarks): unknown[] | undefined {
    const drafts = this.read.draft.disruptions ?? [];
    const goneOf = drafts.map((each) => ('train' in each && !trains.has(each.train ?? '') ? each.train : undefined));
    const gone = goneOf.flatMap((train) => (train === undefined ? [] : quoted(train)));
    if (gone.length === 0) return undefined;
    remarks.note(`The disruptions of trains that are gone were taken out: those of ${choices(new Set(gone))}.`);
    return listOf(this.read.whole.disruptions).filter((_, index) => goneOf[index] === undefined);
  }

  /** Whether the author's text would mean the same wherever it were saved: a path in `extends` would not. */
  private travels(): boolean {
    const { extends: name = 'railroads/' } = this.read.own;
    return typeof name === 'string' && /^railroads\/[\w-]*$/.test(name);
  }

  private text(): string {
    const text = typeof this.file === 'string' ? this.file : decodeText(this.file)!;
    return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  }

  private problems(): Problem[] {
    if (this.ownProblems) return this.ownProblems;
    const reading = readScenario(this.file, this.bases);
    return (this.ownProblems = reading.ok ? [] : reading.problems);
  }
}

function located({ path, message, line, column }: Problem): Problem {
  return { path: IN_THE_SCENARIO, message: path ? `${path}: ${message}` : message, line, column };
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function withEstimates(sources: unknown, sentences: readonly string[]): Document {
  const own = (sources ?? {}) as Document;
  return { ...own, estimated: [...listOf(own.estimated), ...sentences] };
}
