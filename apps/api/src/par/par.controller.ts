import { parQuerySchema, parSchema, recordSchema, type Par, type ParQuery, type Player } from '@highball/protocol';
import { Controller, Get, Query, type StreamableFile } from '@nestjs/common';
import { Caller, Public } from '../accounts/caller.js';
import { Answers } from '../http/openapi.js';
import { Id } from '../http/validation.js';
import { ParService } from './par.service.js';

@Controller('v1/scenarios/:id/par')
export class ParController {
  constructor(private readonly par: ParService) {}

  @Get()
  @Public()
  @Answers("The relief dispatcher's score, which is played when it is first asked for", 200, parSchema)
  read(@Id() id: string, @Query({ schema: parQuerySchema }) query: ParQuery, @Caller() caller?: Player): Promise<Par> {
    return this.par.read({ id, ...query, caller });
  }

  @Get('record')
  @Public()
  @Answers("Par's record, for `highball replay`", 200, recordSchema)
  record(
    @Id() id: string,
    @Query({ schema: parQuerySchema }) query: ParQuery,
    @Caller() caller?: Player,
  ): Promise<StreamableFile> {
    return this.par.record({ id, ...query, caller });
  }
}
