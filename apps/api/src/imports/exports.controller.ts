import {
  sheetQuerySchema,
  timetableQuerySchema,
  type Player,
  type SheetQuery,
  type TimetableQuery,
} from '@highball/protocol';
import { Controller, Get, Post, Query, Res, type StreamableFile } from '@nestjs/common';
import { ApiProduces } from '@nestjs/swagger';
import type { Response } from 'express';
import { Caller, Public } from '../accounts/caller.js';
import { replyOf } from '../http/json-reply.js';
import { Answers } from '../http/openapi.js';
import { LimitConversions } from '../http/rate-limits.js';
import { Id } from '../http/validation.js';
import { TakesScenario, Uploaded } from '../scenarios/scenario-http.js';
import type { Upload } from '../scenarios/uploads.js';
import { ImportsService } from './imports.service.js';

const TYPES = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

@Controller('v1')
@ApiProduces(...Object.values(TYPES))
export class ExportsController {
  constructor(private readonly imports: ImportsService) {}

  @Get('scenarios/:id/timetable')
  @Public()
  @LimitConversions()
  @Answers("A scenario's timetable, as CSV or XLSX", 200)
  async stored(
    @Id() id: string,
    @Query({ schema: timetableQuerySchema }) query: TimetableQuery,
    @Res({ passthrough: true }) response: Response,
    @Caller() caller?: Player,
  ): Promise<StreamableFile> {
    const { name, sheet } = await this.imports.sheetOfStored({ id, version: query.version, caller }, query);
    return download(response, sheet, name, query);
  }

  @Post('exports/timetable')
  @LimitConversions()
  @TakesScenario()
  @Answers('The timetable of a scenario that has not been saved', 200)
  async sent(
    @Uploaded() upload: Upload,
    @Query({ schema: sheetQuerySchema }) query: SheetQuery,
    @Res({ passthrough: true }) response: Response,
    @Caller() caller: Player,
  ): Promise<StreamableFile> {
    return download(response, await this.imports.sheetOfSent(upload, query, caller), '', query);
  }
}

/** Only a name's letters and digits get into the file's, so that it can be no path, option or second extension. */
function download(response: Response, sheet: Uint8Array, name: string, { format }: SheetQuery): StreamableFile {
  const words = /^.{0,50}/u.exec(name)![0].match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  response.attachment(`${[...words, 'timetable'].join('-')}.${format}`).type(TYPES[format]);
  return replyOf([sheet], TYPES[format]);
}
