import {
  layoutSchema,
  newScenarioQuerySchema,
  scenarioDetailSchema,
  scenarioPageSchema,
  scenarioPatchSchema,
  scenarioQuerySchema,
  scenarioSummarySchema,
  versionQuerySchema,
  type Page,
  type Player,
  type ScenarioQuery,
  type ScenarioSummary,
  type VersionQuery,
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
import { LimitCreations } from '../http/rate-limits.js';
import { Id } from '../http/validation.js';
import { IfMatch, TakesScenario, Uploaded, VersionAsEtag } from './scenario-http.js';
import { ScenariosService } from './scenarios.service.js';
import type { Upload } from './uploads.js';

@Controller('v1/scenarios')
@UseInterceptors(VersionAsEtag)
export class ScenariosController {
  constructor(private readonly scenarios: ScenariosService) {}

  @Get()
  @Public()
  @Answers('List the public scenarios, and your own', 200, scenarioPageSchema)
  list(
    @Query({ schema: scenarioQuerySchema }) query: ScenarioQuery,
    @Caller() caller?: Player,
  ): Promise<Page<ScenarioSummary>> {
    return this.scenarios.list(query, caller);
  }

  @Post()
  @LimitCreations()
  @TakesScenario()
  @Answers('Add a scenario', 201, scenarioSummarySchema)
  create(
    @Uploaded() upload: Upload,
    @Query({ schema: newScenarioQuerySchema }) query: { visibility: Visibility },
    @Caller() caller: Player,
  ): Promise<ScenarioSummary> {
    return this.scenarios.create(upload, query.visibility, caller);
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

  @Get(':id/source')
  @Public()
  @ApiProduces('text/plain')
  @Answers("Read a scenario in its author's own text", 200)
  async source(
    @Id() id: string,
    @Query({ schema: versionQuerySchema }) query: VersionQuery,
    @Caller() caller?: Player,
  ): Promise<StreamableFile> {
    const { version, source } = await this.scenarios.source({ id, ...query, caller });
    return Object.assign(replyOf([source], 'text/plain'), { version });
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
  @Answers('Add a version to your scenario', 200, scenarioSummarySchema)
  revise(
    @Id() id: string,
    @Uploaded() upload: Upload,
    @IfMatch() ifMatch: string | undefined,
    @Caller() caller: Player,
  ): Promise<ScenarioSummary> {
    return this.scenarios.revise(id, upload, ifMatch, caller);
  }

  @Patch(':id')
  @Answers('Make your scenario public or private', 200, scenarioSummarySchema)
  setVisibility(
    @Id() id: string,
    @Body({ schema: scenarioPatchSchema }) body: { visibility: Visibility },
    @Caller() caller: Player,
  ): Promise<ScenarioSummary> {
    return this.scenarios.setVisibility(id, body.visibility, caller);
  }

  @Delete(':id')
  @Answers("Delete your scenario or, as an administrator, any player's; its sessions and leaderboards stay", 204)
  remove(@Id() id: string, @IfMatch() ifMatch: string | undefined, @CallersPass() pass: Pass): Promise<void> {
    return this.scenarios.remove(id, ifMatch, pass);
  }
}
