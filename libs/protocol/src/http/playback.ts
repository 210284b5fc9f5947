import { z } from 'zod';
import { changesSchema, viewSchema } from '../game/view.js';
import { pageOf, pageQuery, SERIAL_CURSOR } from './pages.js';

const t = z.int().describe('Game seconds since the start.');

export const reelSchema = z
  .object({ t, view: viewSchema, frames: z.array(z.object({ t, changes: changesSchema })) })
  .meta({ id: 'Reel', description: 'A stretch of a game: the view at its start, and each change to it in order.' });

export const reelPageSchema = pageOf(reelSchema);
export const reelQuerySchema = z.object(pageQuery(SERIAL_CURSOR));

export type Reel = z.infer<typeof reelSchema>;
export type ReelQuery = z.infer<typeof reelQuerySchema>;
