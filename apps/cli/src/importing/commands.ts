import { InvalidArgumentError, Option, type Command } from 'commander';
import type { GtfsFlags } from './import-gtfs.js';
import type { TimetableExportOptions, TimetableImportOptions } from './timetable.js';

export interface ImportOptions {
  readonly json?: boolean;
}

/** `highball import`, with a subcommand for each importer. Each loads its own code when it is called. */
export function addImportCommands(program: Command): void {
  const imports = program.command('import').description('make a scenario from a file of another kind, and print it');
  const importer = (name: string, description: string, example: string): Command =>
    imports
      .command(name)
      .description(description)
      .option('--json', 'print the scenario as JSON, not as YAML')
      .addHelpText('after', `\nExample:\n  highball import ${name} ${example}`);

  importer('gtfs', 'the rail trips of one date, on track that is inferred from them', 'feed.zip --date 2026-03-03')
    .argument('<path>', 'a GTFS feed: a zip archive, or a folder')
    .requiredOption('--date <YYYY-MM-DD>', 'the day of service')
    .option('--route <id>', 'only this route, by id or name; may be repeated', (id, ids: string[] = []) => [...ids, id])
    .option('--from <time>', 'only trips that start at or after this time')
    .option('--until <time>', 'only trips that start before this time')
    .addOption(
      new Option('--units <units>', "the scenario's, and those of the options below").choices(['us', 'metric']),
    )
    .addOption(new Option('--tracks <count>', 'single or double track throughout').choices(['1', '2']))
    .option('--speed <number>', 'the speed limit throughout, in mph or km/h', numberOf)
    .option('--crossover-spacing <number>', 'about how far apart crossovers are, in miles or km', numberOf)
    .option('--block <number>', 'the longest automatic block, in miles or km', numberOf)
    .option('--siding-length <number>', 'the clear length of sidings, in feet or metres', numberOf)
    .action(async (path: string, flags: GtfsFlags) => (await import('./import-gtfs.js')).importFeed(path, flags));

  importer('ts2', 'a simulation for TS2, with its track, its drawing and its services', 'drain.json > drain.yaml')
    .argument('<file>', 'format 0.7: JSON, or the .ts2 archive that holds it')
    .action(async (file: string, options: ImportOptions) =>
      (await import('./import-ts2.js')).importSimulation(file, options),
    );

  importer('timetable', "put a spreadsheet's trains into a scenario", 'trains.xlsx --into line.yaml > monday.yaml')
    .argument('<file>', 'CSV or XLSX, with a row for each train or a row for each stop')
    .requiredOption('--into <scenario>', 'a file, or the id of a bundled scenario; it need not have trains')
    .option('--add', "keep the scenario's own trains (default: replace them all)")
    .option('--sheet <name>', 'the sheet to read where several hold a timetable, or * for all')
    .option('--consist <id>', 'the consist of trains that name none')
    .action(async (file: string, options: TimetableImportOptions) =>
      (await import('./timetable.js')).importFile(file, options),
    );
}

export function addExportCommands(program: Command): void {
  program
    .command('export')
    .description('write part of a scenario as a file of another kind')
    .command('timetable')
    .description("print a scenario's trains as a spreadsheet, which `import timetable` reads back")
    .argument('<scenario>', 'a file, or the id of a bundled scenario')
    .addOption(new Option('--rows <each>', 'what there is a row for').choices(['trains', 'stops']).default('trains'))
    .addOption(new Option('--format <kind>', 'default: csv, unless the output is named .xlsx').choices(['csv', 'xlsx']))
    .option('-o, --output <file>', 'write to this file, not to standard output')
    .addHelpText('after', '\nExample:\n  highball export timetable scioto --rows stops --output scioto.xlsx')
    .action(async (scenario: string, options: TimetableExportOptions) =>
      (await import('./timetable.js')).exportFile(scenario, options),
    );
}

function numberOf(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text)) throw new InvalidArgumentError('Give a number, such as 60 or 2.5.');
  return Number(text);
}
