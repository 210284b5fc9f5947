import { randomUUID } from 'node:crypto';
import type {
  CheckQuery,
  FieldError,
  ForkRequest,
  Player,
  SavedScenario,
  ScenarioSummary,
  Visibility,
} from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import { CompiledScenarios, Database, isDuplicate, Prisma } from '@highball/store';
import { Injectable, Logger } from '@nestjs/common';
import type { Pass } from '../accounts/pass.js';
import { SCENARIOS, VERSIONS } from '../limits/allowances.js';
import { Limits, type Use } from '../limits/limits.js';
import { Problem, quote } from '../problem.js';
import { ApiSettings } from '../settings.js';
import { checkIfMatch, staleVersion } from './etag.js';
import { needsSideThreads, type Contents } from './examine.js';
import { VERSION_ROW, type VersionRow } from './scenario-rows.js';
import { ScenariosService } from './scenarios.service.js';
import { SideThreads } from './side-threads.js';
import { Uploads, type Bytes, type Upload } from './uploads.js';

/** What a fork takes over. It is copied within Postgres, since it may be megabytes long. */
const COPIED = Prisma.sql`source, document, name, description, tags, name_key, tag_keys, words, seed, time_limit,
  usual_length, suggested_speed, trains, positions`;

/** Checks, adds and changes scenarios. */
@Injectable()
export class AuthoringService {
  private readonly log = new Logger(AuthoringService.name);

  constructor(
    private readonly database: Database,
    private readonly scenarios: ScenariosService,
    private readonly compiled: CompiledScenarios<Scenario>,
    private readonly uploads: Uploads,
    private readonly threads: SideThreads,
    private readonly limits: Limits,
    private readonly settings: ApiSettings,
  ) {}

  /** As JSON. */
  check(upload: Upload, query: CheckQuery, caller: Player): Promise<Uint8Array> {
    return this.uploads.receive(upload, caller.id, (source) =>
      this.threads.bySize(source.length, (thread) => thread.run('check', source, this.settings.bundled.files, query)),
    );
  }

  create(upload: Upload, visibility: Visibility, owner: Player): Promise<SavedScenario> {
    const scenario = { create: { ownerId: owner.id, visibility } };
    return this.addVersion(upload, owner, [scenariosOf(owner), versionsOf(owner)], ({ scenarioVersion }, columns) =>
      scenarioVersion.create({ data: { version: 1, ...columns, scenario }, ...VERSION_ROW }),
    );
  }

  async revise(id: string, upload: Upload, ifMatch: string | undefined, caller: Player): Promise<SavedScenario> {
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

  async fork(from: string, request: ForkRequest, owner: Player): Promise<ScenarioSummary> {
    const source = await this.scenarios.find({ id: from, version: request.version, caller: owner });
    const visibility = request.visibility ?? source.scenario.visibility;
    // A bundled version is let off the side threads, and a copy of it is not.
    const large = source.scenario.owner ? source.large : needsSideThreads(await this.compiled.get(source.id));
    const id = randomUUID();
    const copy = Prisma.sql`
      WITH fork AS (
        INSERT INTO scenarios (id, owner_id, visibility, forked_from_id)
        VALUES (${id}, ${owner.id}, ${visibility}::scenario_visibility, ${source.id}))
      INSERT INTO scenario_versions (scenario_id, version, large, created_at, ${COPIED})
      SELECT ${id}, 1, ${large}, ${new Date()}, ${COPIED} FROM scenario_versions WHERE id = ${source.id}`;
    await this.limits.add(owner.id, [scenariosOf(owner), versionsOf(owner)], (database) => database.$executeRaw(copy));
    return this.scenarios.summaryOf(await this.findOwn(id, owner), owner);
  }

  async setVisibility(id: string, visibility: Visibility, caller: Player): Promise<ScenarioSummary> {
    const row = await this.findOwn(id, caller);
    await this.database.scenario.update({ where: { id }, data: { visibility } });
    return { ...(await this.scenarios.summaryOf(row, caller)), visibility };
  }

  /** Its versions stay, for the sessions, leaderboards and forks that name them. */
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
    add: (database: Prisma.TransactionClient, columns: Contents & { source: Bytes }) => Promise<VersionRow>,
  ): Promise<SavedScenario> {
    // Checked first too, so that the refusal need not wait for the upload.
    await this.limits.checkRoom(uses);
    const { files } = this.settings.bundled;
    return this.uploads.receive(upload, owner.id, async (source) => {
      const examined = await this.threads.bySize(source.length, (thread) => thread.run('examine', source, files));
      if ('problems' in examined) throw Problem.invalid(examined.problems.map(withAdvice));
      const row = await this.limits.add(owner.id, uses, (database) => add(database, { ...examined.contents, source }));
      return { ...(await this.scenarios.summaryOf(row, owner)), warnings: examined.warnings };
    });
  }

  private async findOwn(id: string, caller: Player): Promise<VersionRow> {
    const row = await this.scenarios.find({ id, caller });
    const { owner } = row.scenario;
    if (owner?.id === caller.id) return row;
    const whose = owner ? `belongs to ${quote(owner.name)}` : 'comes with Highball';
    throw new Problem('not-owner', `This scenario ${whose}. Fork it, and change the fork.`);
  }
}

/** A session's visibility is in its body, so a scenario's is often put there too. */
function withAdvice(error: FieldError): FieldError {
  if (error.path !== 'visibility') return error;
  return { ...error, message: `${error.message} Add ?visibility= to the URL of a POST, or change it with PATCH.` };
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
