/** A part of the graph while it is being built: still writable, though nothing outside this folder sees it so. */
export type UnderWay<Part> = {
  -readonly [Key in keyof Part]: Part[Key] extends readonly (infer Item)[] ? Item[] : Part[Key];
};

export function writable<Part>(part: Part): UnderWay<Part> {
  return part as UnderWay<Part>;
}

/** Stands for a part that refers back to the one being built, until it exists. */
export const LATER = undefined as never;

export function distinct<Item>(items: readonly (Item | undefined)[]): Item[] {
  return [...new Set(items)].filter((item) => item !== undefined);
}

export function lengthOf(parts: readonly { length: number }[]): number {
  return parts.reduce((sum, { length }) => sum + length, 0);
}
