import { EVENT_ID, getScalarValue, SCALAR_STYLE, type Event, type ScalarEvent } from 'js-yaml';
import { MAX_NESTING, MAX_RANGES, MAX_SCENARIO_BYTES, MAX_TRAINS, MAX_VALUES } from '../limits.js';
import type { Path } from '../problems.js';

export interface Fault {
  readonly offset: number;
  readonly message: string;
  readonly path?: string;
}

export const TOO_DEEP = `Nested more than ${MAX_NESTING} levels deep.`;
export const TOO_MANY_TRAINS = `A scenario may have at most ${MAX_TRAINS} trains.`;
export const TOO_MANY_VALUES = `A scenario may hold at most ${MAX_VALUES} values.`;

const ID_KEYS = ['id', 'consist', 'helper', 'train'];

/** What an alias stands for. */
interface Anchored {
  readonly node: number;
  readonly values: number;
  readonly characters: number;
  readonly levels: number;
}

/** The shape of a parsed text. A node is the index of its first event. */
export class Outline {
  /** By node: the one that follows all that it holds. */
  private readonly after: Int32Array;
  private readonly anchors = new Map<string, Anchored | 'open'>();
  private readonly aliased = new Map<number, number>();
  // So far, with each alias written out.
  private values = 0;
  private characters = 0;
  private deepest = 0;

  constructor(
    private readonly text: string,
    private readonly events: Event[],
  ) {
    this.after = new Int32Array(events.length);
  }

  /** Finds the first limit that the text breaks. On its way it marks the numbers that are to be read as text. */
  survey(): Fault | undefined {
    if (this.events.length === 0) return undefined;
    const fault = this.visit(1, 0, undefined);
    const another = this.after[1] + 2;
    if (fault || another >= this.events.length) return fault;
    return this.faultAt(another, 'A scenario is one YAML document, but another begins here.');
  }

  offsetOf(path: Path): number {
    let [node, written] = [1, 1];
    for (const step of path) {
      node = this.aliased.get(node) ?? node;
      const item = this.itemOf(node, step);
      if (item === undefined) break;
      node = this.events[node].type === EVENT_ID.MAPPING ? this.after[item] : item;
      if (this.startOf(item) >= 0) written = item;
    }
    return Math.max(0, this.startOf(written));
  }

  /** `depth` counts the lists and maps around it. */
  private visit(node: number, depth: number, key: string | undefined): Fault | undefined {
    const event = this.events[node];
    if (!('anchorStart' in event)) return undefined;
    this.after[node] = node + 1;
    const anchor = event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.visitAlias(node, depth, this.anchors.get(anchor!));

    const { values, characters, deepest } = this;
    if (anchor) this.anchors.set(anchor, 'open');
    this.deepest = depth;
    if (++this.values > MAX_VALUES) return this.faultAt(node, TOO_MANY_VALUES);
    const fault = event.type === EVENT_ID.SCALAR ? this.visitScalar(event, key) : this.visitItems(node, depth + 1, key);
    if (anchor) {
      const size = { values: this.values - values, characters: this.characters - characters };
      this.anchors.set(anchor, { node, ...size, levels: this.deepest - depth });
    }
    this.deepest = Math.max(deepest, this.deepest);
    return fault;
  }

  private visitItems(node: number, depth: number, name: string | undefined): Fault | undefined {
    if ((this.deepest = depth) > MAX_NESTING) return this.faultAt(node, TOO_DEEP);
    const isMap = this.events[node].type === EVENT_ID.MAPPING;
    let item = node + 1;
    for (let count = 1; this.events[item].type !== EVENT_ID.POP; count++) {
      if (count > MAX_TRAINS && depth === 2 && name === 'trains') {
        return { ...this.faultAt(node - 1, TOO_MANY_TRAINS), path: name };
      }
      if (count > MAX_RANGES) return this.faultAt(node, `No list or map may hold more than ${MAX_RANGES} items.`);
      const key = isMap ? this.keyAt(item) : undefined;
      const fault = isMap
        ? (this.visitKey(item, depth) ?? this.visit((item = this.after[item]), depth, key))
        : this.visit(item, depth, key);
      if (fault) return fault;
      item = this.after[item];
    }
    this.after[node] = item + 1;
    return undefined;
  }

  private visitKey(node: number, depth: number): Fault | undefined {
    const event = this.events[node];
    if (event.type === EVENT_ID.SCALAR && this.numberIn(event)) event.style = SCALAR_STYLE.SINGLE_QUOTED;
    // A key is not counted as a value.
    this.values--;
    return this.visit(node, depth, undefined);
  }

  /** Train 007 is not train 7. */
  private visitScalar(event: ScalarEvent, key: string | undefined): undefined {
    this.characters += event.valueEnd - event.valueStart;
    const written = key !== undefined && ID_KEYS.includes(key) && this.numberIn(event);
    if (written && String(Number(written)) !== written) event.style = SCALAR_STYLE.SINGLE_QUOTED;
  }

  private visitAlias(node: number, depth: number, anchored: Anchored | 'open' | undefined): Fault | undefined {
    if (anchored === undefined) return this.faultAt(node, 'This alias has no anchor before it.');
    if (anchored === 'open') return this.faultAt(node, 'An alias may not stand inside its own anchor.');
    this.aliased.set(node, anchored.node);
    this.values += anchored.values;
    this.characters += anchored.characters;
    this.deepest = Math.max(this.deepest, depth + anchored.levels);
    if (this.deepest > MAX_NESTING) return this.faultAt(node, `${TOO_DEEP} What an alias stands for counts.`);
    if (this.values <= MAX_VALUES && this.characters <= MAX_SCENARIO_BYTES) return undefined;
    const limits = `${MAX_VALUES} values and ${MAX_SCENARIO_BYTES / 1024 / 1024} MB`;
    return this.faultAt(node, `With each alias written out, a scenario may hold at most ${limits}.`);
  }

  /** Its text, if that may be taken for a number. */
  private numberIn({ style, valueStart, valueEnd }: ScalarEvent): string | undefined {
    const mayBe = style === SCALAR_STYLE.PLAIN && '0123456789+-.'.includes(this.text[valueStart]);
    const written = mayBe ? this.text.slice(valueStart, valueEnd) : '';
    return /^[\w+.-]+$/.test(written) ? written : undefined;
  }

  /** In a map, its key. */
  private itemOf(node: number, step: string | number): number | undefined {
    const type = this.events.at(node)?.type;
    if (type !== EVENT_ID.MAPPING && type !== EVENT_ID.SEQUENCE) return undefined;
    for (let item = node + 1, index = 0; this.events[item].type !== EVENT_ID.POP; item = this.after[item], index++) {
      if (type === EVENT_ID.SEQUENCE ? index === step : index % 2 === 0 && this.keyAt(item) === step) return item;
    }
    return undefined;
  }

  private keyAt(node: number): string | undefined {
    const event = this.events[node];
    return event.type === EVENT_ID.SCALAR ? getScalarValue(this.text, event) : undefined;
  }

  /** Negative for a value that is left out. */
  private startOf(node: number): number {
    const event = this.events.at(node);
    if (event?.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
    if (event?.type !== EVENT_ID.SCALAR) return event && 'start' in event ? event.start : -1;
    const isQuoted = event.style !== SCALAR_STYLE.PLAIN && `'"`.includes(this.text[event.valueStart - 1]);
    return event.valueStart - (isQuoted ? 1 : 0);
  }

  private faultAt(node: number, message: string): Fault {
    return { offset: Math.max(0, this.startOf(node)), message };
  }
}
