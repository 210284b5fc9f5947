import { z } from 'zod';
import { documentSchema } from './schema.js';

/** The format as a JSON Schema, for editors to complete and check a file by. */
export function scenarioJsonSchema(): Record<string, unknown> {
  return z.toJSONSchema(documentSchema, { target: 'draft-7' });
}
