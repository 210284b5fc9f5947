import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { Failure } from './failure.js';
import { addExportCommands, addImportCommands } from './importing/commands.js';
import type { CompileOptions } from './offline/compile.js';
import type { ParOptions } from './offline/par.js';
import type { RunOptions } from './offline/run.js';
import type { SolveOptions } from './offline/solve.js';
import type { ValidateOptions } from './offline/validate.js';
import type { ServeOptions } from './serve/serve.js';
import type { RestoreOptions } from './upkeep/backups.js';
import type { DatabaseOptions } from './upkeep/with-database.js';

const WRONG_USAGE = 2;
const DATA_FOLDER = "where the embedded database lives (default: in the user's data folder)";

function wholeNumberUpTo(most: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) > most) {
      throw new InvalidArgumentError(`Give a whole number from 0 to ${most}.`);
    }
    return Number(text);
  };
}

function secondsOf(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text)) throw new InvalidArgumentError('Give a number of seconds, such as 5 or 0.5.');
  return Number(text);
}

// Each command loads its own code when it is called, so that `run` never pays for the server.
const program = new Command('highball')
  .description('A multiplayer railroad dispatching game.')
  .showHelpAfterError('Add --help for usage.')
  .exitOverride();

program
  .command('serve')
  .description('start the server; reads DATABASE_URL and REDIS_URL')
  .option('--host <host>', 'address to listen on (default: 127.0.0.1)')
  .option(
    '--port <number>',
    'port to listen on; 0 picks a free one (default: 3000, or none for a worker)',
    wholeNumberUpTo(65535),
  )
  .option('--data <folder>', DATA_FOLDER)
  .addOption(new Option('--role <role>', 'what this process does').choices(['all', 'api', 'worker']).default('all'))
  .option('--no-rate-limit', 'switch the rate limits off')
  .action(async (options: ServeOptions) => (await import('./serve/serve.js')).serve(options));

program
  .command('backup')
  .description('write the whole database to a file, while the server runs or not; reads DATABASE_URL')
  .argument('<file>', 'the file to write; one that is there is replaced once the new one is whole')
  .option('--data <folder>', DATA_FOLDER)
  .action(async (file: string, options: DatabaseOptions) =>
    (await import('./upkeep/backups.js')).backup(file, options),
  );

program
  .command('restore')
  .description('fill a database from a backup, with every server stopped; reads DATABASE_URL')
  .argument('<file>', 'a file written by `backup`')
  .option('--data <folder>', DATA_FOLDER)
  .option('--replace', 'lose what the database holds now')
  .action(async (file: string, options: RestoreOptions) =>
    (await import('./upkeep/backups.js')).restore(file, options),
  );

const admin = program.command('admin').description('say who the administrators are; reads DATABASE_URL');
const administrators = (): Promise<typeof import('./upkeep/administrators.js')> => import('./upkeep/administrators.js');

admin
  .command('add')
  .description('make an account an administrator')
  .argument('<name>', "the account's name")
  .option('--data <folder>', DATA_FOLDER)
  .action(async (name: string, options: DatabaseOptions) => (await administrators()).addAdministrator(name, options));

admin
  .command('remove')
  .description('make an administrator an ordinary account again')
  .argument('<name>', "the account's name")
  .option('--data <folder>', DATA_FOLDER)
  .action(async (name: string, options: DatabaseOptions) =>
    (await administrators()).removeAdministrator(name, options),
  );

admin
  .command('list')
  .description("print each administrator's id and name")
  .option('--data <folder>', DATA_FOLDER)
  .action(async (options: DatabaseOptions) => (await administrators()).listAdministrators(options));

program
  .command('run')
  .description('play a whole game with no server, as fast as possible')
  .argument('<scenario>', 'a file, or the id of a bundled scenario')
  .option('--seed <number>', "the seed for disruptions (default: the scenario's)", wholeNumberUpTo(0xffff_ffff))
  .addOption(
    new Option('--control <who>', 'who dispatches')
      .choices(['relief', 'office', 'field', 'clearing', 'manual'])
      .default('relief'),
  )
  .option('--commands <file>', 'commands to give, as JSON Lines of {"t":10,"command":{...}}')
  .option('--trace <file>', 'write what really happened, as JSON Lines')
  .option('--record <file>', 'write the record, for `replay`')
  .option('--graph <file>', 'draw the train graph, as SVG')
  .option('--par', 'play par too, however many trains there are; with --json, add `debrief`')
  .option('--no-par', 'leave par out')
  .option('--json', 'print the result as JSON, not as a train sheet')
  .action(async (scenario: string, options: RunOptions) => (await import('./offline/run.js')).run(scenario, options));

program
  .command('validate')
  .description("list a scenario's problems and warnings, each with its line, column and path")
  .argument('<scenario>', 'a file, or the id of a bundled scenario')
  .option('--json', 'print {valid, errors, warnings}')
  .addHelpText('after', '\nWarnings alone leave the exit status 0.\n\nExample:\n  highball validate my-railroad.yaml')
  .action(async (scenario: string, options: ValidateOptions) =>
    (await import('./offline/validate.js')).validate(scenario, options),
  );

program
  .command('schema')
  .description('print the JSON Schema of a scenario, for an editor')
  .addHelpText('after', '\nExample:\n  highball schema > scenario.schema.json')
  .action(async () => (await import('./offline/schema.js')).printSchema());

program
  .command('compile')
  .description('print a scenario in the graph form, with whatever it extends filled in')
  .argument('<scenario>', 'a file, or the id of a bundled scenario')
  .option('--json', 'print it as JSON, not as YAML')
  .addHelpText('after', '\nExample:\n  highball compile first-meet > first-meet-graph.yaml')
  .action(async (scenario: string, options: CompileOptions) =>
    (await import('./offline/compile.js')).compile(scenario, options),
  );

addImportCommands(program);
addExportCommands(program);

program
  .command('replay')
  .description('play a record again, and check the result that it claims')
  .argument('<record>', 'a file written by `run --record`, or fetched from a session')
  .option('--par', 'play par too, and show it beside the score; with --json, add `debrief`')
  .option('--json', 'print the result as JSON, not as a train sheet')
  .action(async (record: string, options: ParOptions) => (await import('./offline/replay.js')).replay(record, options));

program
  .command('solve')
  .description('plan a train dispatching problem, and print the solution; Ctrl-C prints the best so far')
  .argument('<problem>', "a file in DISPLIB's JSON format")
  .option('--seconds <number>', 'how long to take in all (default: 10, unless --moves is given)', secondsOf)
  .option('--moves <number>', 'how many moves to try; the plan then repeats exactly', wholeNumberUpTo(0xffff_ffff))
  .option('--seed <number>', 'the seed for the search (default: 1)', wholeNumberUpTo(0xffff_ffff))
  .option('--from <solution>', 'an earlier solution to start from')
  .action(async (problem: string, options: SolveOptions) =>
    (await import('./offline/solve.js')).solve(problem, options),
  );

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  } else if (error instanceof Failure) {
    console.error(error.message);
    process.exitCode = error.status;
  } else {
    throw error;
  }
}
