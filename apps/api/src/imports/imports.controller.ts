import {
  gtfsQuerySchema,
  importedSchema,
  timetableImportQuerySchema,
  type GtfsQuery,
  type Player,
  type TimetableImportQuery,
} from '@highball/protocol';
import { applyDecorators, Controller, Post, Query, type StreamableFile } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { Caller } from '../accounts/caller.js';
import { jsonReply } from '../http/json-reply.js';
import { Answers } from '../http/openapi.js';
import { LimitConversions } from '../http/rate-limits.js';
import { Uploaded } from '../scenarios/scenario-http.js';
import type { Upload } from '../scenarios/uploads.js';
import { ImportsService } from './imports.service.js';

function Imports(summary: string, body: string): MethodDecorator {
  return applyDecorators(
    LimitConversions(),
    ApiConsumes('application/octet-stream'),
    ApiBody({ description: body, schema: { type: 'string', format: 'binary' } }),
    Answers(summary, 200, importedSchema),
  );
}

@Controller('v1/imports')
export class ImportsController {
  constructor(private readonly imports: ImportsService) {}

  @Post('gtfs')
  @Imports("Make a scenario of one day's rail trips", 'A GTFS feed, as a zip archive.')
  async gtfs(
    @Uploaded() upload: Upload,
    @Query({ schema: gtfsQuerySchema }) query: GtfsQuery,
    @Caller() caller: Player,
  ): Promise<StreamableFile> {
    return jsonReply([await this.imports.gtfs(upload, query, caller)]);
  }

  @Post('ts2')
  @Imports('Make a scenario of a TS2 simulation', 'Format 0.7, as JSON or as a `.ts2` archive.')
  async ts2(@Uploaded() upload: Upload, @Caller() caller: Player): Promise<StreamableFile> {
    return jsonReply([await this.imports.ts2(upload, caller)]);
  }

  @Post('timetable')
  @Imports(
    "Put a timetable's trains into a scenario",
    'CSV or XLSX. Without `into`, a multipart form with the files `timetable` and `scenario`.',
  )
  async timetable(
    @Uploaded() upload: Upload,
    @Query({ schema: timetableImportQuerySchema }) query: TimetableImportQuery,
    @Caller() caller: Player,
  ): Promise<StreamableFile> {
    return jsonReply([await this.imports.timetable(upload, query, caller)]);
  }
}
