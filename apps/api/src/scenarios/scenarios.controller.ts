import { isUtf8 } from 'node:buffer';
import {
  checkQuerySchema,
  forkRequestSchema,
  layoutSchema,
  newScenarioQuerySchema,
  savedScenarioSchema,
  scenarioCheckSchema,
  scenarioDetailSchema,
  scenarioPageSchema,
  scenarioPatchSchema,
  scenarioQuerySchema,
  scenarioSummarySchema,
  sourceQuerySchema,
  versionQuerySchema,
  versionsQuerySchema,
  type CheckQuery,
  type ForkRequest,
  type Page,
  type Player,
  type SavedScenario,
  type ScenarioQuery,
  type ScenarioSummary,
  type SourceQuery,
  type VersionQuery,
  type VersionsQuery,
  type Visibility,
} from '@highball/protocol';
import {
  Body,
  Controller,
  Delete,
  Get,
  Patch,
  Post,
  Put,
  Query,
  UseInterceptors,
  type StreamableFile,
} from '@nestjs/common';
import { ApiProduces } from '@nestjs/swagger';
import { Caller, CallersPass, Public } from '../accounts/caller.js';
import type { Pass } from '../accounts/pass.js';
import { jsonReply, jsonWith, replyOf } from '../http/json-reply.js';
import { Answers } from '../http/openapi.js';
import { LimitChecks, LimitCreations } from '../http/rate-limits.js';
import { Id } from '../http/validation.js';
import { AuthoringService } from './authoring.service.js';
import { IfMatch, TakesScenario, Uploaded, VersionAsEtag } from './scenario-http.js';
import { ScenariosService } from './scenarios.service.js';
import type { Upload } from './uploads.js';

@Controller('v1/scenarios')
@UseInterceptors(VersionAsEtag)
export class ScenariosController {
  constructor(
    private readonly scenarios: ScenariosService,
    private readonly authoring: AuthoringService,
  ) {}

  @Get()
  @Public()
  @Answers('List or search the public scenarios, and your own', 200, scenarioPageSchema)
  list(
    @Query({ schema: scenarioQuerySchema }) query: ScenarioQuery,
    @Caller() caller?: Player,
  ): Promise<Page<ScenarioSummary>> {
    return this.scenarios.list(query, caller);
  }

  @Post()
  @LimitCreations()
  @TakesScenario()
  @Answers('Add a scenario', 201, savedScenarioSchema)
  create(
    @Uploaded() upload: Upload,
    @Query({ schema: newScenarioQuerySchema }) query: { visibility: Visibility },
    @Caller() caller: Player,
  ): Promise<SavedScenario> {
    return this.authoring.create(upload, query.visibility, caller);
  }

  @Post('check')
  @LimitChecks()
  @TakesScenario()
  @Answers('Check a scenario without saving it', 200, scenarioCheckSchema)
  async check(
    @Uploaded() upload: Upload,
    @Query({ schema: checkQuerySchema }) query: CheckQuery,
    @Caller() caller: Player,
  ): Promise<StreamableFile> {
    return jsonReply([await this.authoring.check(upload, query, caller)]);
  }

  @Get(':id')
  @Public()
  @Answers('Read a scenario', 200, scenarioDetailSchema)
  async read(
    @Id() id: string,
    @Query({ schema: versionQuerySchema }) query: VersionQuery,
    @Caller() caller?: Player,
  ): Promise<StreamableFile> {
    const { summary, document } = await this.scenarios.read({ id, ...query, caller });
    return Object.assign(jsonReply(jsonWith(summary, { document })), { version: summary.version });
  }

  @Get(':id/versions')
  @Public()
  @Answers("List a scenario's versions, newest first", 200, scenarioPageSchema)
  versions(
    @Id() id: string,
    @Query({ schema: versionsQuerySchema }) query: VersionsQuery,
    @Caller() caller?: Player,
  ): Promise<Page<ScenarioSummary>> {
    return this.scenarios.versions({ id, caller }, query);
  }

  @Get(':id/source')
  @Public()
  @ApiProduces('text/plain', 'application/octet-stream')
  @Answers("Read a scenario in its author's own text", 200)
  async source(
    @Id() id: string,
    @Query({ schema: sourceQuerySchema }) query: SourceQuery,
    @Caller() caller?: Player,
  ): Promise<StreamableFile> {
    const { version, source } = await this.scenarios.source({ id, ...query, caller });
    const type = isUtf8(source) && !source.includes(0) ? 'text/plain; charset=utf-8' : 'application/octet-stream';
    return Object.assign(replyOf([source], type), { version });
  }

  @Get(':id/layout')
  @Public()
  @Answers("A scenario's track, machine and timetable", 200, layoutSchema)
  layout(
    @Id() id: string,
    @Query({ schema: versionQuerySchema }) query: VersionQuery,
    @Caller() caller?: Player,
  ): Promise<StreamableFile> {
    return this.scenarios.layout({ id, ...query, caller });
  }

  @Put(':id')
  @LimitCreations()
  @TakesScenario()
  @Answers('Add a version to your scenario', 200, savedScenarioSchema)
  revise(
    @Id() id: string,
    @Uploaded() upload: Upload,
    @IfMatch() ifMatch: string | undefined,
    @Caller() caller: Player,
  ): Promise<SavedScenario> {
    return this.authoring.revise(id, upload, ifMatch, caller);
  }

  @Post(':id/fork')
  @LimitCreations()
  @Answers('Copy a version into a scenario of your own, which credits it', 201, scenarioSummarySchema)
  fork(
    @Id() id: string,
    @Body({ schema: forkRequestSchema }) request: ForkRequest,
    @Caller() caller: Player,
  ): Promise<ScenarioSummary> {
    return this.authoring.fork(id, request, caller);
  }

  @Patch(':id')
  @Answers('Make your scenario public, unlisted or private', 200, scenarioSummarySchema)
  setVisibility(
    @Id() id: string,
    @Body({ schema: scenarioPatchSchema }) body: { visibility: Visibility },
    @Caller() caller: Player,
  ): Promise<ScenarioSummary> {
    return this.authoring.setVisibility(id, body.visibility, caller);
  }

  @Delete(':id')
  @Answers("Delete your scenario or, as an administrator, any player's; its sessions and leaderboards stay", 204)
  remove(@Id() id: string, @IfMatch() ifMatch: string | undefined, @CallersPass() pass: Pass): Promise<void> {
    return this.authoring.remove(id, ifMatch, pass);
  }
}
