import { Database } from '@highball/store';
import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { searchKeysOf } from './search-keys.js';

const AT_ONCE = 200;

/** Gives search keys to the versions that were stored without them, which no migration's SQL could work out. */
@Injectable()
export class OlderVersions implements OnApplicationBootstrap {
  constructor(private readonly database: Database) {}

  async onApplicationBootstrap(): Promise<void> {
    const { scenarioVersion } = this.database;
    const select = { id: true, name: true, description: true, tags: true };
    for (let found = AT_ONCE; found === AT_ONCE;) {
      const rows = await scenarioVersion.findMany({ where: { nameKey: null }, select, take: AT_ONCE });
      for (const row of rows) await scenarioVersion.updateMany({ where: { id: row.id }, data: searchKeysOf(row) });
      found = rows.length;
    }
  }
}
