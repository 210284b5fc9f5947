import { RULES } from '@highball/game';
import type { Page, Player, ScenarioQuery, ScenarioSummary, Visibility } from '@highball/protocol';
import { Database, documentOf, isDuplicate, parsOf, type Prisma } from '@highball/store';
import { Injectable, Logger, type StreamableFile } from '@nestjs/common';
import type { Pass } from '../accounts/pass.js';
import { KeptBytes } from '../http/kept-bytes.js';
import { toPage } from '../http/pages.js';
import { bestOf } from '../leaderboards/boards.js';
import { SCENARIOS, VERSIONS } from '../limits/allowances.js';
import { Limits, type Use } from '../limits/limits.js';
import { Problem, quote } from '../problem.js';
import { checkIfMatch, staleVersion } from './etag.js';
import { Layouts } from './layouts.js';
import { summaryOf, VERSION_ROW, visibleTo, type VersionRow } from './scenario-rows.js';
import { Uploads, type Columns, type Upload } from './uploads.js';

/** Which version of which scenario, and who is asking. */
export interface Lookup {
  id: string;
  version?: number;
  caller: Player | undefined;
}

@Injectable()
export class ScenariosService {
  private readonly log = new Logger(ScenariosService.name);

  constructor(
    private readonly database: Database,
    private readonly layouts: Layouts,
    private readonly uploads: Uploads,
    private readonly kept: KeptBytes,
    private readonly limits: Limits,
  ) {}

  async list({ limit, cursor }: ScenarioQuery, caller: Player | undefined): Promise<Page<ScenarioSummary>> {
    const scenarios = await this.database.scenario.findMany({
      where: { ...visibleTo(caller), deletedAt: null, serial: { gt: Number(cursor ?? 0) } },
      orderBy: { serial: 'asc' },
      take: limit + 1,
    });
    const { items, next } = toPage(scenarios, limit, ({ serial }) => serial);
    const versions = await this.database.scenarioVersion.findMany({
      where: { OR: items.map(({ id, latest }) => ({ scenarioId: id, version: latest })) },
      orderBy: { scenario: { serial: 'asc' } },
      ...VERSION_ROW,
    });
    return { items: await this.summariesOf(versions), next };
  }

  /** To anyone but its owner, a private scenario does not exist. */
  async find({ id, version, caller }: Lookup, { evenDeleted = false } = {}): Promise<VersionRow> {
    const row = await this.database.scenarioVersion.findFirst({
      where: { version, scenario: { id, ...visibleTo(caller), deletedAt: evenDeleted ? undefined : null } },
      orderBy: { version: 'desc' },
      ...VERSION_ROW,
    });
    if (row) return row;
    throw new Problem('not-found', `There is no ${version ? `version ${version} of a ` : ''}scenario ${quote(id)}.`);
  }

  async read(lookup: Lookup): Promise<{ summary: ScenarioSummary; document: Uint8Array }> {
    const row = await this.find(lookup);
    const document = await this.document(row.id);
    const [summary] = await this.summariesOf([row]);
    return { summary, document };
  }

  document(versionId: number): Promise<Uint8Array> {
    return this.kept.of('document', versionId, () => documentOf(this.database, versionId));
  }

  async source(lookup: Lookup): Promise<{ version: number; source: Uint8Array }> {
    const { id, version } = await this.find(lookup);
    const read = async (): Promise<Uint8Array> =>
      (await this.database.scenarioVersion.findUniqueOrThrow({ where: { id }, select: { source: true } })).source;
    return { version, source: await this.kept.of('source', id, read) };
  }

  async layout(lookup: Lookup): Promise<StreamableFile> {
    return this.layouts.of((await this.find(lookup)).id);
  }

  async create(upload: Upload, visibility: Visibility, owner: Player): Promise<ScenarioSummary> {
    const scenario = { create: { ownerId: owner.id, visibility } };
    return this.addVersion(upload, owner, [scenariosOf(owner), versionsOf(owner)], ({ scenarioVersion }, columns) =>
      scenarioVersion.create({ data: { version: 1, ...columns, scenario }, ...VERSION_ROW }),
    );
  }

  async revise(id: string, upload: Upload, ifMatch: string | undefined, caller: Player): Promise<ScenarioSummary> {
    const current = await this.findOwn(id, caller);
    checkIfMatch(ifMatch, current.version);
    const version = current.version + 1;
    try {
      return await this.addVersion(upload, caller, [versionsOf(caller)], async ({ scenario }, columns) => {
        const data = { latest: version, versions: { create: { version, ...columns } } };
        const select = { versions: { where: { version }, ...VERSION_ROW } };
        return (await scenario.update({ where: { id }, data, select })).versions[0];
      });
    } catch (error) {
      throw isDuplicate(error) ? staleVersion() : error;
    }
  }

  async setVisibility(id: string, visibility: Visibility, caller: Player): Promise<ScenarioSummary> {
    const row = await this.findOwn(id, caller);
    await this.database.scenario.update({ where: { id }, data: { visibility } });
    const [summary] = await this.summariesOf([row]);
    return { ...summary, visibility };
  }

  /** Its versions stay, for the sessions and leaderboards that use them. */
  async remove(id: string, ifMatch: string | undefined, { player, administrator }: Pass): Promise<void> {
    // An administrator has the owner's right here, even over a private one, which a public session may be showing.
    const where = { id, deletedAt: null, ownerId: { not: player.id } };
    const overruled = administrator ? await this.database.scenario.findUnique({ where }) : null;
    checkIfMatch(ifMatch ?? '*', overruled?.latest ?? (await this.findOwn(id, player)).version);
    await this.database.scenario.update({ where: { id }, data: { deletedAt: new Date() } });
    if (overruled) this.log.log('An administrator removed a scenario', { administrator: player.id, scenario: id });
  }

  private async addVersion(
    upload: Upload,
    owner: Player,
    uses: Use[],
    add: (database: Prisma.TransactionClient, columns: Columns) => Promise<VersionRow>,
  ): Promise<ScenarioSummary> {
    // Checked first too, so that the refusal need not wait for the upload.
    await this.limits.checkRoom(uses);
    const store = (columns: Columns): Promise<VersionRow> =>
      this.limits.add(owner.id, uses, (database) => add(database, columns));
    return summaryOf(await this.uploads.receive(upload, owner.id, store));
  }

  private async summariesOf(rows: VersionRow[]): Promise<ScenarioSummary[]> {
    const versions = rows.map(({ id }) => id);
    const best = await bestOf(this.database, versions);
    const pars = await parsOf(
      this.database,
      rows.map(({ id, seed }) => ({ versionId: id, seed, rules: RULES })),
    );
    return rows.map((row, index) => summaryOf(row, best.get(row.id), pars[index]));
  }

  private async findOwn(id: string, caller: Player): Promise<VersionRow> {
    const row = await this.find({ id, caller });
    const { owner } = row.scenario;
    if (owner?.id === caller.id) return row;
    const whose = owner ? `belongs to ${quote(owner.name)}` : 'comes with Highball';
    throw new Problem('not-owner', `This scenario ${whose}. Post a copy of your own, and change that.`);
  }
}

function scenariosOf({ id: ownerId }: Player): Use {
  return { quota: SCENARIOS, count: ({ scenario }) => scenario.count({ where: { ownerId, deletedAt: null } }) };
}

function versionsOf({ id: ownerId }: Player): Use {
  return {
    quota: VERSIONS,
    count: ({ scenarioVersion }) => scenarioVersion.count({ where: { scenario: { ownerId } } }),
  };
}
