import type { Command } from 'commander';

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

  void importer;
}
