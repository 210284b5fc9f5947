import { importTs2, MAX_TS2_BYTES } from '@highball/importers';
import { readBytes } from '../offline/files.js';
import type { ImportOptions } from './commands.js';
import { printImported } from './print-imported.js';

export function importSimulation(file: string, options: ImportOptions): void {
  printImported(importTs2(readBytes(file, MAX_TS2_BYTES, 'a TS2 simulation')), file, options);
}
