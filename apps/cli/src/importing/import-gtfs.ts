import { join } from 'node:path';
import { importGtfs, MAX_UNPACKED_BYTES, type GtfsOptions } from '@highball/importers';
import { filesIn, readBytes } from '../offline/files.js';
import type { ImportOptions } from './commands.js';
import { printImported } from './print-imported.js';

export interface GtfsFlags extends ImportOptions, Omit<GtfsOptions, 'routes' | 'tracks'> {
  readonly route?: string[];
  readonly tracks?: '1' | '2';
}

export function importFeed(path: string, { route: routes, tracks, ...flags }: GtfsFlags): void {
  const read = (file: string): Uint8Array => readBytes(file, MAX_UNPACKED_BYTES, "a feed's file");
  const files = filesIn(path);
  const feed = files ? new Map(files.map((file) => [file, () => read(join(path, file))])) : read(path);
  printImported(importGtfs(feed, { ...flags, routes, tracks: tracks && (tracks === '1' ? 1 : 2) }), path, flags);
}
