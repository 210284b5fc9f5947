import { EVENT_ID, getScalarValue, SCALAR_STYLE, type Event, type ScalarEvent } from 'js-yaml';
import { MAX_NESTING, MAX_PROBLEMS, MAX_RANGES, MAX_SCENARIO_BYTES, MAX_TRAINS, MAX_VALUES } from '../limits.js';
import { pathText, quoted, type Path } from '../problems.js';

export interface Fault {
  readonly offset: number;
  readonly message: string;
  readonly path?: string;
}

export const TOO_DEEP = `Nested more than ${MAX_NESTING} levels deep.`;
export const TOO_MANY_TRAINS = `A scenario may have at most ${MAX_TRAINS} trains.`;
export const TOO_MANY_VALUES = `A scenario may hold at most ${MAX_VALUES} values.`;

/** What an alias stands for. */
interface Anchored {
  readonly node: number;
  readonly values: number;
  readonly characters: number;
  readonly levels: number;
}

/** The shape of a parsed text. A node is the index of its first event. */
export class Outline {
  readonly repeatedKeys: Fault[] = [];
  /** Names and ids that run into a comment, as `Extra #5` does. */
  readonly cutShort: Fault[] = [];
  private readonly path: Path[number][] = [];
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

  /** Finds the first limit that the text breaks. On its way it notes what else is amiss. */
  survey(): Fault | undefined {
    if (this.events.length === 0) return undefined;
    const fault = this.visit(1, 0);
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
  private visit(node: number, depth: number): Fault | undefined {
    const event = this.events[node];
    if (!('anchorStart' in event)) return undefined;
    this.after[node] = node + 1;
    const anchor = event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.visitAlias(node, depth, this.anchors.get(anchor!));

    const { values, characters, deepest } = this;
    if (anchor) this.anchors.set(anchor, 'open');
    this.deepest = depth;
    if (++this.values > MAX_VALUES) return this.faultAt(node, TOO_MANY_VALUES);
    const fault = event.type === EVENT_ID.SCALAR ? this.visitScalar(node, event) : this.visitItems(node, depth + 1);
    if (anchor) {
      const size = { values: this.values - values, characters: this.characters - characters };
      this.anchors.set(anchor, { node, ...size, levels: this.deepest - depth });
    }
    this.deepest = Math.max(deepest, this.deepest);
    return fault;
  }

  private visitItems(node: number, depth: number): Fault | undefined {
    if ((this.deepest = depth) > MAX_NESTING) return this.faultAt(node, TOO_DEEP);
    const keys = this.events[node].type === EVENT_ID.MAPPING ? new Set<string>() : undefined;
    let item = node + 1;
    for (let count = 1; this.events[item].type !== EVENT_ID.POP; count++) {
      if (count > MAX_TRAINS && depth === 2 && this.path[0] === 'trains') {
        return { ...this.faultAt(node - 1, TOO_MANY_TRAINS), path: 'trains' };
      }
      if (count > MAX_RANGES) return this.faultAt(node, `No list or map may hold more than ${MAX_RANGES} items.`);
      const key = keys && this.keyAt(item);
      this.path.push(key ?? count - 1);
      const fault = keys
        ? (this.visitKey(item, depth, key, keys) ?? this.visit((item = this.after[item]), depth))
        : this.visit(item, depth);
      if (fault) return fault;
      this.path.pop();
      item = this.after[item];
    }
    this.after[node] = item + 1;
    return undefined;
  }

  private visitKey(node: number, depth: number, key: string | undefined, earlier: Set<string>): Fault | undefined {
    if (key === undefined) return this.faultAt(node, 'A key must be text, not a list, a map or an alias.');
    if (earlier.has(key) && key !== '<<')
      this.note(this.repeatedKeys, node, `Duplicate key: ${quoted(key)} is given twice.`);
    earlier.add(key);
    // A key is not counted as a value.
    this.values--;
    return this.visit(node, depth);
  }

  private visitScalar(node: number, { style, valueStart, valueEnd }: ScalarEvent): undefined {
    this.characters += valueEnd - valueStart;
    const key = this.path.at(-1);
    if (style !== SCALAR_STYLE.PLAIN || (key !== 'name' && key !== 'id')) return;
    if (!/^ #\d/.test(this.text.slice(valueEnd, valueEnd + 3))) return;
    const read = quoted(this.text.slice(valueStart, valueEnd));
    this.note(this.cutShort, node, `This is read as ${read}, since # begins a comment. To keep the rest, use quotes.`);
  }

  private note(faults: Fault[], node: number, message: string): void {
    if (faults.length <= MAX_PROBLEMS) faults.push({ ...this.faultAt(node, message), path: pathText(this.path) });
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

  /** In a map, its key; of two that are alike, the one that counts. */
  private itemOf(node: number, step: string | number): number | undefined {
    const type = this.events.at(node)?.type;
    if (type !== EVENT_ID.MAPPING && type !== EVENT_ID.SEQUENCE) return undefined;
    let found: number | undefined;
    for (let item = node + 1, index = 0; this.events[item].type !== EVENT_ID.POP; item = this.after[item], index++) {
      if (type === EVENT_ID.SEQUENCE ? index === step : index % 2 === 0 && this.keyAt(item) === step) found = item;
    }
    return found;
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
