import { readFile } from 'node:fs/promises';
import { Database } from '@highball/store';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { ApiSettings } from '../settings.js';
import { examine } from './examine.js';

/** Keeps the database's copies of the package's scenarios up to date. They have no owner, so nobody changes them. */
@Injectable()
export class BundledScenarios implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly settings: ApiSettings,
  ) {}

  async onModuleInit(): Promise<void> {
    for (const { id, path } of this.settings.bundled) await this.load(id, await readFile(path));
  }

  private async load(id: string, source: Buffer<ArrayBuffer>): Promise<void> {
    const newest = await this.database.scenarioVersion.findFirst({
      where: { scenarioId: id },
      orderBy: { version: 'desc' },
      select: { version: true, source: true },
    });
    if (newest && source.equals(newest.source)) return;

    const examined = examine(source);
    if ('problems' in examined) {
      throw new Error(`the bundled scenario ${id} is not valid, as \`highball validate ${id}\` will show`);
    }
    // Processes that start together all get here, and the first to write wins.
    const version = (newest?.version ?? 0) + 1;
    await this.database.$transaction([
      this.database.scenario.createMany({ data: { id }, skipDuplicates: true }),
      this.database.scenarioVersion.createMany({
        data: { scenarioId: id, version, source, ...examined.contents },
        skipDuplicates: true,
      }),
      this.database.scenario.updateMany({ where: { id, latest: { lt: version } }, data: { latest: version } }),
    ]);
  }
}
