import { choices, nearest, quoted } from '@highball/scenario';
import { folded } from '../files/delimited.js';

export interface Named {
  readonly id: string;
  /** A place's name, or a consist's class. */
  readonly alias?: string;
  readonly kind?: string;
}

/** From the strictest way of matching to the loosest. */
const SPELLINGS = [(text: string): string => text, (text: string): string => text.normalize().toLowerCase(), folded];

/** Each takes a pass over all the names, and nobody reads more. */
const MOST_SUGGESTIONS = 500;

/** Finds a scenario's places, or its consists, by what a timetable calls them. */
export class Names {
  readonly ids: readonly string[];
  private suggestions = 0;
  private readonly tiers: { spell: (text: string) => string; index: Map<string, Named[]> }[];

  constructor(
    private readonly noun: string,
    private readonly all: readonly Named[],
  ) {
    this.ids = all.map(({ id }) => id);
    this.tiers = SPELLINGS.flatMap((spell) =>
      (['id', 'alias'] as const).map((key) => {
        const index = new Map<string, Named[]>();
        for (const each of all) {
          const spelt = spell(each[key] ?? '');
          if (spelt !== '') index.set(spelt, [...(index.get(spelt) ?? []), each]);
        }
        return { spell, index };
      }),
    );
  }

  has(text: string): boolean {
    return this.matches(text).length > 0;
  }

  /** Of several with one name, those of the `kinds` that would do are preferred. */
  find(text: string, kinds: readonly string[] = []): { id: string } | { fault: string } {
    const matches = this.matches(text);
    const fitting = matches.filter(({ kind = '' }) => kinds.includes(kind));
    const found = fitting.length > 0 ? fitting : matches;
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      return { fault: `${quoted(text)} could be any of ${choices(found.map(({ id }) => id))}. Give the id of one.` };
    }
    const meant = this.nearest(text);
    const hint = meant === undefined ? `It has: ${choices(this.ids)}.` : `Did you mean ${quoted(meant)}?`;
    return { fault: `The scenario has no ${this.noun} ${quoted(text)}. ${hint}` };
  }

  nearest(text: string): string | undefined {
    if (++this.suggestions > MOST_SUGGESTIONS) return undefined;
    return (
      nearest(text, this.ids) ??
      nearest(
        text,
        this.all.flatMap(({ alias }) => alias ?? []),
      )
    );
  }

  private matches(text: string): readonly Named[] {
    for (const { spell, index } of this.tiers) {
      const found = index.get(spell(text));
      if (found) return found;
    }
    return [];
  }
}
