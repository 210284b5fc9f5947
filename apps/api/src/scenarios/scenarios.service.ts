import { RULES } from '@highball/game';
import type { Page, Player, ScenarioQuery, ScenarioSummary, SourceQuery, VersionsQuery } from '@highball/protocol';
import { decodeText } from '@highball/scenario';
import { Database, documentOf, parsOf } from '@highball/store';
import { Injectable, type StreamableFile } from '@nestjs/common';
import { KeptBytes } from '../http/kept-bytes.js';
import { toPage } from '../http/pages.js';
import { bestOf } from '../leaderboards/boards.js';
import { Problem, quote } from '../problem.js';
import { Layouts } from './layouts.js';
import { listVersions } from './listing.js';
import { playsOf } from './plays.js';
import { readableBy, summaryOf, VERSION_ROW, type VersionRow } from './scenario-rows.js';

/** Which version of which scenario, and who is asking. */
export interface Lookup {
  id: string;
  version?: number;
  caller: Player | undefined;
}

/** Finds and reads scenarios. */
@Injectable()
export class ScenariosService {
  constructor(
    private readonly database: Database,
    private readonly layouts: Layouts,
    private readonly kept: KeptBytes,
  ) {}

  async list(query: ScenarioQuery, caller: Player | undefined): Promise<Page<ScenarioSummary>> {
    const { items, next } = await listVersions(this.database, query, caller);
    const rows = await this.database.scenarioVersion.findMany({ where: { id: { in: items } }, ...VERSION_ROW });
    rows.sort((a, b) => items.indexOf(a.id) - items.indexOf(b.id));
    return { items: await this.summariesOf(rows, caller), next };
  }

  async versions(lookup: Lookup, { limit, cursor }: VersionsQuery): Promise<Page<ScenarioSummary>> {
    const { scenarioId } = await this.find(lookup);
    const rows = await this.database.scenarioVersion.findMany({
      where: { scenarioId, version: cursor ? { lt: Number(cursor) } : undefined },
      orderBy: { version: 'desc' },
      take: limit + 1,
      ...VERSION_ROW,
    });
    const { items, next } = toPage(rows, limit, ({ version }) => version);
    return { items: await this.summariesOf(items, lookup.caller), next };
  }

  /** To anyone but its owner, a private scenario does not exist. */
  async find({ id, version, caller }: Lookup, { evenDeleted = false } = {}): Promise<VersionRow> {
    const row = await this.database.scenarioVersion.findFirst({
      where: { version, scenario: { id, ...readableBy(caller), deletedAt: evenDeleted ? undefined : null } },
      orderBy: { version: 'desc' },
      ...VERSION_ROW,
    });
    if (row) return row;
    throw new Problem('not-found', `There is no ${version ? `version ${version} of a ` : ''}scenario ${quote(id)}.`);
  }

  async read(lookup: Lookup): Promise<{ summary: ScenarioSummary; document: Uint8Array }> {
    const row = await this.find(lookup);
    return { document: await this.document(row.id), summary: await this.summaryOf(row, lookup.caller) };
  }

  document(versionId: number): Promise<Uint8Array> {
    return this.kept.of('document', versionId, () => documentOf(this.database, versionId));
  }

  async source(lookup: Lookup & SourceQuery): Promise<{ version: number; source: Uint8Array }> {
    const { id, version } = await this.find(lookup);
    const read = async (): Promise<Uint8Array> =>
      (await this.database.scenarioVersion.findUniqueOrThrow({ where: { id }, select: { source: true } })).source;
    // It was decoded once before, when it was checked.
    const convert = async (): Promise<string> => decodeText(await read())!;
    const source = lookup.encoding ? this.kept.of('text', id, convert) : this.kept.of('source', id, read);
    return { version, source: await source };
  }

  async layout(lookup: Lookup): Promise<StreamableFile> {
    return this.layouts.of((await this.find(lookup)).id);
  }

  async summaryOf(row: VersionRow, caller: Player | undefined): Promise<ScenarioSummary> {
    return (await this.summariesOf([row], caller))[0];
  }

  private async summariesOf(rows: VersionRow[], caller: Player | undefined): Promise<ScenarioSummary[]> {
    const [versions, scenarios] = [rows.map(({ id }) => id), rows.map(({ scenarioId }) => scenarioId)];
    const courses = rows.map(({ id, seed }) => ({ versionId: id, seed, rules: RULES }));
    const best = await bestOf(this.database, versions);
    const plays = await playsOf(this.database, scenarios);
    const pars = await parsOf(this.database, courses);
    return rows.map((row, at) =>
      summaryOf(row, { plays: plays.get(row.scenarioId) ?? 0, best: best.get(row.id) ?? null, par: pars[at] }, caller),
    );
  }
}
