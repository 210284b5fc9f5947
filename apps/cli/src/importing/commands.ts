import { Option, type Command } from 'commander';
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
