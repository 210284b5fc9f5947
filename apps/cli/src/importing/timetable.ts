import {
  exportTimetable,
  importTimetable,
  IN_THE_SCENARIO,
  MAX_TIMETABLE_BYTES,
  type ExportOptions,
  type TimetableOptions,
} from '@highball/importers';
import { Failure } from '../failure.js';
import { readBytes, requireApart, writeBytes } from '../offline/files.js';
import { openScenarioFile, readScenarioFile, scenarioOrFailure } from '../offline/scenario-file.js';
import type { ImportOptions } from './commands.js';
import { printImported } from './print-imported.js';

export interface TimetableImportOptions extends ImportOptions, Pick<TimetableOptions, 'add' | 'sheet' | 'consist'> {
  readonly into: string;
}

export interface TimetableExportOptions extends Pick<ExportOptions, 'rows'> {
  readonly format?: ExportOptions['format'];
  readonly output?: string;
}

export function importFile(name: string, options: TimetableImportOptions): void {
  const timetable = readBytes(name, MAX_TIMETABLE_BYTES, 'a timetable');
  const { file, bases } = openScenarioFile(options.into);
  const imported = importTimetable(timetable, file, { ...options, name, bases });
  if (imported.ok) return printImported(imported, name, options);
  // A scenario has lines, not rows.
  const problems = imported.problems.map(({ path, line, column, message }) => {
    if (path !== IN_THE_SCENARIO) return { path, line, message };
    return { path: line === undefined ? options.into : `${options.into}:${line}:${column}`, message };
  });
  printImported({ ok: false, problems }, name, options);
}

export function exportFile(name: string, { rows, output, ...options }: TimetableExportOptions): void {
  const { format = output?.toLowerCase().endsWith('.xlsx') ? 'xlsx' : 'csv' } = options;
  if (format === 'xlsx' && output === undefined && process.stdout.isTTY) {
    throw new Failure('A workbook cannot be shown on a terminal. Name a file with --output.', 2);
  }
  requireApart([name], [output]);
  const file = exportTimetable(scenarioOrFailure(readScenarioFile(name), name), { format, rows });
  if (output === undefined) process.stdout.write(file);
  else writeBytes(output, file);
}
