/** A note names this many things to a sentence, and goes on in another, so that none is too long for a scenario. */
const TO_A_SENTENCE = 150;

/** What was approximated or left out. Each kind of thing is said once, with everything that it was done to. */
export class Notes {
  private readonly subjects = new Map<string, Set<string>>();

  add(what: string, subject?: string): void {
    if (!this.subjects.has(what)) this.subjects.set(what, new Set());
    if (subject !== undefined) this.subjects.get(what)!.add(oneLine(subject, 120));
  }

  list(): string[] {
    return [...this.subjects].flatMap(([what, subjects]) => {
      const all = [...subjects];
      const parts = Array.from({ length: Math.ceil(all.length / TO_A_SENTENCE) }, (_, part) =>
        all.slice(part * TO_A_SENTENCE, (part + 1) * TO_A_SENTENCE),
      );
      return all.length === 0 ? `${what}.` : parts.map((part) => `${what}: ${part.join(', ')}.`);
    });
  }
}

export function oneLine(text: string, most: number): string {
  return text
    .slice(0, most)
    .replace(/[\p{Cc}\p{Cs}]+/gu, ' ')
    .trim();
}
