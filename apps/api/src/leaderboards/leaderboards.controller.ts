import {
  leaderboardQuerySchema,
  leaderboardSchema,
  type Leaderboard,
  type LeaderboardQuery,
  type Player,
} from '@highball/protocol';
import { Controller, Get, Query } from '@nestjs/common';
import { Caller, Public } from '../accounts/caller.js';
import { Answers } from '../http/openapi.js';
import { Id } from '../http/validation.js';
import { LeaderboardsService } from './leaderboards.service.js';

@Controller('v1/scenarios/:id/leaderboard')
export class LeaderboardsController {
  constructor(private readonly leaderboards: LeaderboardsService) {}

  @Get()
  @Public()
  @Answers("A scenario version's ranked sessions, least delay first", 200, leaderboardSchema)
  read(
    @Id() id: string,
    @Query({ schema: leaderboardQuerySchema }) query: LeaderboardQuery,
    @Caller() caller?: Player,
  ): Promise<Leaderboard> {
    return this.leaderboards.read(id, query, caller);
  }
}
