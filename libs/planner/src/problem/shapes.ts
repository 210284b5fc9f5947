// A schema library would take longer to load and run than the planner takes to make its first plan.

/** Reports what is wrong with the value at a path in a JSON document. */
export type Fault = (path: readonly (string | number)[], message: string) => void;

/** Checks a value. It may add to the path, but leaves it as it was. */
export type Shape = (value: unknown, path: (string | number)[], fault: Fault) => void;

const LONGEST_QUOTE = 40;

export function scalar(noun: string, fits: (value: unknown) => boolean): Shape {
  return (value, path, fault) => {
    if (!fits(value)) fault(path, mustBe(noun, value));
  };
}

export function listOf(item: Shape): Shape {
  return (value, path, fault) => {
    if (!Array.isArray(value)) return fault(path, mustBe('a list', value));
    for (let index = 0; index < value.length; index++) {
      path.push(index);
      item(value[index], path, fault);
      path.pop();
    }
  };
}

/** Unknown fields are refused, since a misspelt one would be taken for its default. */
export function record(required: Record<string, Shape>, optional: Record<string, Shape> = {}): Shape {
  const fields = new Map(Object.entries({ ...required, ...optional }));
  const needed = Object.keys(required);
  const known = [...fields.keys()].join(', ');
  return (value, path, fault) => {
    if (typeof value !== 'object' || !value || Array.isArray(value)) return fault(path, mustBe('an object', value));
    const given = value as Record<string, unknown>;
    for (const name of needed) if (given[name] === undefined) fault(path, `has no "${name}"`);
    for (const name in given) {
      const field = fields.get(name);
      if (!field) fault(path, `has the unknown field ${quote(name)}; the fields are ${known}`);
      path.push(name);
      if (given[name] !== undefined) field?.(given[name], path, fault);
      path.pop();
    }
  };
}

function mustBe(noun: string, value: unknown): string {
  return `must be ${noun}, not ${quote(value)}`;
}

function quote(value: unknown): string {
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'a list' : 'an object';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}
