import { appliedMigrations } from '@highball/store';
import { to as copyTo } from 'pg-copy-streams';
import { failing } from '../../serve/reason.js';
import { copyTarget, quoted, sequencesOf, tablesOf } from './catalogue.js';
import { FORMAT, VERSION, type Header } from './format.js';
import { inTransaction } from './transaction.js';
import { writeBackup } from './writer.js';

/** Writes one snapshot of a database to a file, holding up no game meanwhile. Resolves to the number of rows. */
export function dump(url: string, file: string): Promise<number> {
  return inTransaction(url, 'ISOLATION LEVEL REPEATABLE READ READ ONLY', async (client) => {
    const migrations = await appliedMigrations(client);
    if (migrations.length === 0) throw new Error('no Highball server has used it');
    const tables = await tablesOf(client);
    // Only a migration waits for this.
    await client.query(`LOCK ${quoted(tables.map(({ name }) => name))} IN ACCESS SHARE MODE`);
    // Sequences are outside the snapshot, and so are at least as far on as any row in it.
    const used = (await sequencesOf(client)).flatMap(({ name, last }) =>
      last === null ? [] : [[name, last] as const],
    );
    const header: Header = {
      format: FORMAT,
      version: VERSION,
      createdAt: new Date().toISOString(),
      migrations,
      sequences: Object.fromEntries(used),
      tables,
    };

    let rows = 0;
    await writeBackup(file, header, async function* (table) {
      const copy = client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`)).on('error', () => undefined);
      try {
        yield* copy as AsyncIterable<Buffer>;
        // COPY can still fail after its last row, and this fails with it.
        await client.query('SELECT 1');
      } catch (error) {
        failing(`Cannot read the table ${table.name}`)(error);
      }
      rows += copy.rowCount;
    }).catch(failing(`Cannot write ${file}`));
    return rows;
  });
}
