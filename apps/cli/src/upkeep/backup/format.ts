import { z } from 'zod';

// A backup is gzip around a header line, each table's rows in COPY's text form, and a line with their SHA-256.

export const FORMAT = 'highball-backup';
export const VERSION = 1;

/** The line after a table's last row. COPY doubles every backslash, so no row looks like it. */
export const END_OF_TABLE = '\\.\n';

const tableSchema = z.object({ name: z.string().min(1), columns: z.array(z.string().min(1)).min(1) });

export const headerSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  createdAt: z.iso.datetime(),
  /** Those that made the schema of these rows. */
  migrations: z.array(z.string()).min(1),
  /** The last value of each that has been used. */
  sequences: z.record(z.string(), z.string().regex(/^-?\d+$/)),
  /** In the order in which their rows follow. */
  tables: z.array(tableSchema),
});

export type Header = z.infer<typeof headerSchema>;
export type Table = z.infer<typeof tableSchema>;
