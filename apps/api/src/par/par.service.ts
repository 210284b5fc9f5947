import { promisify } from 'node:util';
import { inflate } from 'node:zlib';
import { RULES } from '@highball/game';
import type { Par, ParQuery } from '@highball/protocol';
import { Database, PAR_SCORE, parScoreOf, wherePar, type Course } from '@highball/store';
import { Injectable, StreamableFile } from '@nestjs/common';
import { Problem } from '../problem.js';
import { ScenariosService, type Lookup } from '../scenarios/scenarios.service.js';

type ParLookup = Lookup & ParQuery;

const WHY_NOT = {
  pending: 'Par has been asked for, and has not been played yet. Try again shortly.',
  failed: 'The relief dispatcher could not play this scenario, so it has no par.',
};

/** To ask for a par is to write its row. The workers see to the rest. */
@Injectable()
export class ParService {
  constructor(
    private readonly database: Database,
    private readonly scenarios: ScenariosService,
  ) {}

  async read(lookup: ParLookup): Promise<Par> {
    return (await this.ask(lookup)).par;
  }

  async record(lookup: ParLookup): Promise<StreamableFile> {
    const { course, par } = await this.ask(lookup);
    if (par.status !== 'ready') throw new Problem('no-par', WHY_NOT[par.status]);
    const { record } = await this.database.par.findUniqueOrThrow({ where: wherePar(course), select: { record: true } });
    return new StreamableFile(await promisify(inflate)(record!), { type: 'application/json; charset=utf-8' });
  }

  private async ask(lookup: ParLookup): Promise<{ course: Course; par: Par }> {
    const version = await this.scenarios.find(lookup, { evenDeleted: true });
    const course = { versionId: version.id, seed: BigInt(lookup.seed ?? version.seed), rules: RULES };
    if (course.seed !== version.seed) await this.checkPlayed(course, lookup);
    const select = { status: true, ...PAR_SCORE };
    const row = await this.database.par.findUnique({ where: wherePar(course), select });
    if (!row) await this.database.par.createMany({ data: course, skipDuplicates: true });
    const standing = { status: row?.status ?? 'pending', score: parScoreOf(row) };
    return { course, par: { version: version.version, seed: Number(course.seed), rules: RULES, ...standing } };
  }

  /** Each par costs a worker up to minutes, so nobody may ask for seeds that nobody plays. */
  private async checkPlayed({ versionId, seed }: Course, { caller }: Lookup): Promise<void> {
    const attended = caller ? [{ attendance: { some: { accountId: caller.id } } }] : [];
    const session = await this.database.session.findFirst({
      where: { versionId, seed, entries: { some: {} }, OR: [{ visibility: 'public' }, ...attended] },
      select: { id: true },
    });
    if (session) return;
    const only = "Par is played only for the scenario's own seed, and those of sessions that have been started";
    throw new Problem('not-found', `${only}. None that you can see has the seed ${seed}.`);
  }
}
