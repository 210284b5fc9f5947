import { reelPageSchema, reelQuerySchema, type ReelQuery } from '@highball/protocol';
import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { Public } from '../accounts/caller.js';
import { Answers } from '../http/openapi.js';
import { Visiting, type Visit } from '../sessions/visit.js';
import { PlaybackService } from './playback.service.js';

@Controller('v1/sessions/:id/playback')
export class PlaybackController {
  constructor(private readonly playback: PlaybackService) {}

  @Get()
  @Public()
  @Answers('All that was shown of a session that is over, as reels in order', 200, reelPageSchema)
  async list(@Visiting() visit: Visit, @Query({ schema: reelQuerySchema }) query: ReelQuery): Promise<StreamableFile> {
    return new StreamableFile(await this.playback.page(visit, query), { type: 'application/json; charset=utf-8' });
  }
}
