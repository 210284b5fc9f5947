// Prisma's schema engine in its WebAssembly form, since the native one is a download from outside npm.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';

const wasm = createRequire(import.meta.url)
  .resolve('@prisma/schema-engine-wasm/schema_engine_bg')
  .replace(/js$/, 'wasm');
const { instance } = await WebAssembly.instantiate(await readFile(wasm), { './schema_engine_bg.js': bindings });
bindings.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

const { CHAR, TEXT } = pg.types.builtins;
const NAME = 19;

/** Prisma's adapter cannot read two types of Postgres's catalogue, `name` and `"char"`. This one can. */
class CatalogueAdapter extends PrismaPg {
  async connect() {
    const adapter = await super.connect();
    const { performIO, queryRaw } = adapter;
    adapter.queryRaw = async (query) => {
      const { fields, rows } = await performIO.call(adapter, query);
      const asText = fields.map((field) =>
        [CHAR, NAME].includes(field.dataTypeID) ? { ...field, dataTypeID: TEXT } : field,
      );
      const result = await queryRaw.call({ performIO: () => ({ fields: asText, rows }) }, query);
      fields.forEach(({ dataTypeID }, index) => {
        if (dataTypeID === CHAR) result.columnTypes[index] = ColumnTypeEnum.Character;
      });
      return result;
    };
    return adapter;
  }
}

/** The SQL that would take a database to a Prisma schema, or '' if it is there already. */
export async function missingSql(url, schema) {
  const files = [{ path: 'schema.prisma', content: schema }];
  const pool = new pg.Pool({ connectionString: url });
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(new CatalogueAdapter(pool));
    const engine = await bindings.SchemaEngine.new({ datamodels: [['schema.prisma', schema]] }, () => {}, adapter);
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : stdout;
  } finally {
    await pool.end();
  }
}
