import { z } from 'zod';
import { idSchema } from '../text.js';
import { documentSchema, severalSchema, versionQuerySchema } from './scenarios.js';

export const importedSchema = z
  .object({
    document: documentSchema,
    text: z.string().describe('The same, as YAML.'),
    notes: z.array(z.string()).describe('What was inferred, approximated or left out.'),
  })
  .meta({ id: 'Imported', description: 'A scenario that has passed its checks, and has not been saved.' });

export const gtfsQuerySchema = z.strictObject({
  date: z.iso.date('Give the day of service as YYYY-MM-DD.'),
  route: severalSchema.optional().describe('Default: every rail route.'),
});

export const timetableImportQuerySchema = z.strictObject({
  into: idSchema.optional().describe("A stored scenario's id, unless the form has a `scenario`."),
  ...versionQuerySchema.shape,
});

export const sheetQuerySchema = z.strictObject({
  format: z.enum(['csv', 'xlsx']).default('csv'),
  rows: z.enum(['trains', 'stops']).default('trains').describe('A row for each train, or for each stop.'),
});

export const timetableQuerySchema = versionQuerySchema.extend(sheetQuerySchema.shape);

export type Imported = z.infer<typeof importedSchema>;
export type GtfsQuery = z.infer<typeof gtfsQuerySchema>;
export type GtfsQueryInput = z.input<typeof gtfsQuerySchema>;
export type TimetableImportQuery = z.infer<typeof timetableImportQuerySchema>;
export type SheetQuery = z.infer<typeof sheetQuerySchema>;
export type TimetableQuery = z.infer<typeof timetableQuerySchema>;
