// npm run migration -- NAME: writes the migration that takes the existing ones to prisma/schema.prisma.
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../dist/apps/cli/src/serve/embedded/embedded-postgres.js';
import { migrate } from '../dist/libs/store/src/index.js';
import { missingSql } from './schema-engine.js';

const name = process.argv[2];
if (!/^\w+$/.test(name ?? '')) {
  console.error('Name the migration in letters, digits and underscores: npm run migration -- add_guests');
  process.exit(2);
}

const scratch = await mkdtemp(join(tmpdir(), 'highball-migration-'));
const postgres = await startEmbeddedPostgres(scratch);
try {
  await migrate(postgres.url, 'prisma/migrations');
  const sql = await missingSql(postgres.url, await readFile('prisma/schema.prisma', 'utf8'));
  if (sql) {
    const folder = `prisma/migrations/${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}_${name}`;
    await mkdir(folder);
    await writeFile(`${folder}/migration.sql`, sql);
    console.log(`${folder}/migration.sql`);
  } else {
    console.error('The migrations already match the schema.');
  }
} finally {
  await postgres.stop();
  await rm(scratch, { recursive: true });
}
