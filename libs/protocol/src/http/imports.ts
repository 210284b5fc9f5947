import { z } from 'zod';
import { idSchema, textSchema } from '../text.js';
import { flagSchema } from './pages.js';
import { documentSchema, severalSchema, versionQuerySchema } from './scenarios.js';

export const importedSchema = z
  .object({
    document: documentSchema,
    text: z.string().describe('The same, as YAML.'),
    notes: z.array(z.string()).describe('What was inferred, approximated or left out.'),
  })
  .meta({ id: 'Imported', description: 'A scenario that has passed its checks, and has not been saved.' });

const measure = z.coerce.number<number>().optional();

export const gtfsQuerySchema = z.strictObject({
  date: z.iso.date('Give the day of service as YYYY-MM-DD.'),
  route: severalSchema.optional().describe('Default: every rail route.'),
  from: textSchema.optional().describe('H:MM. Only the trips that leave at this time or later.'),
  until: textSchema.optional().describe('H:MM. The other end of that span.'),
  units: z.enum(['us', 'metric']).optional(),
  tracks: z.coerce
    .number<1 | 2>()
    .pipe(z.literal([1, 2]))
    .optional(),
  speed: measure,
  block: measure,
  crossoverSpacing: measure,
  sidingLength: measure,
});

export const timetableImportQuerySchema = z.strictObject({
  into: idSchema.optional().describe("A stored scenario's id, unless the form has a `scenario`."),
  ...versionQuerySchema.shape,
  add: flagSchema.describe("`true` keeps the scenario's own trains too."),
  sheet: textSchema.optional().describe('The sheet of a workbook.'),
  consist: textSchema.optional().describe('For trains that name none.'),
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
export type TimetableOptions = Omit<TimetableImportQuery, 'into' | 'version'>;
export type SheetQuery = z.infer<typeof sheetQuerySchema>;
export type TimetableQuery = z.infer<typeof timetableQuerySchema>;
