import { Database } from '@highball/store';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { ApiSettings } from '../settings.js';
import { readCatalogue, type Entry } from './catalogue.js';
import type { Contents } from './examine.js';

/** Keeps the database's copies of the package's scenarios up to date. They have no owner, so nobody changes them. */
@Injectable()
export class BundledScenarios implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly settings: ApiSettings,
  ) {}

  async onModuleInit(): Promise<void> {
    const { catalogue, bundled } = this.settings;
    const entries = await readCatalogue(catalogue, bundled);
    const stored = await this.database.scenarioVersion.findMany({
      where: { scenarioId: { in: [...bundled.ids] } },
      orderBy: { version: 'asc' },
      select: { scenarioId: true, version: true, source: true, document: true },
    });
    const newest = new Map(stored.map((row) => [row.scenarioId, row]));

    const versions = entries.flatMap((entry) => {
      const [source, contents, last] = [bundled.files.get(entry.id)!, contentsOf(entry), newest.get(entry.id)];
      // A change to its base changes a scenario's document, and not its source.
      if (last?.document === contents.document && Buffer.compare(source, last.source) === 0) return [];
      // Most games are of these, and they share one compiled copy and one timer on the worker's own thread.
      return { scenarioId: entry.id, version: (last?.version ?? 0) + 1, source, ...contents, large: false };
    });
    if (versions.length === 0) return;

    // Processes that start together all get here, and the first to write wins.
    const { scenario, scenarioVersion } = this.database;
    await this.database.$transaction([
      scenario.createMany({ data: versions.map(({ scenarioId }) => ({ id: scenarioId })), skipDuplicates: true }),
      scenarioVersion.createMany({ data: versions, skipDuplicates: true }),
      ...versions.map(({ scenarioId: id, version }) =>
        scenario.updateMany({ where: { id, latest: { lt: version } }, data: { latest: version } }),
      ),
    ]);
  }
}

function contentsOf({ id, examined }: Entry): Contents {
  if ('contents' in examined) return examined.contents;
  throw new Error(`the bundled scenario ${id} is not valid, as \`highball validate ${id}\` will show`);
}
