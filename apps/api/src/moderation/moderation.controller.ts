import {
  suspensionPageSchema,
  suspensionQuerySchema,
  type Page,
  type Player,
  type Suspension,
  type SuspensionQuery,
} from '@highball/protocol';
import { Controller, Delete, Get, Put, Query } from '@nestjs/common';
import { Caller, ForAdministrators } from '../accounts/caller.js';
import { Answers } from '../http/openapi.js';
import { Id } from '../http/validation.js';
import { ModerationService } from './moderation.service.js';

@Controller('v1')
@ForAdministrators()
export class ModerationController {
  constructor(private readonly moderation: ModerationService) {}

  @Delete('sessions/:id/score')
  @Answers("As an administrator, take a session's score off its leaderboard", 204)
  removeScore(@Id() id: string, @Caller() caller: Player): Promise<void> {
    return this.moderation.removeScore(id, caller);
  }

  @Put('accounts/:id/suspension')
  @Answers('As an administrator, suspend an account', 204)
  suspend(@Id() id: string, @Caller() caller: Player): Promise<void> {
    return this.moderation.suspend(id, caller);
  }

  @Delete('accounts/:id/suspension')
  @Answers('As an administrator, reinstate an account', 204)
  reinstate(@Id() id: string, @Caller() caller: Player): Promise<void> {
    return this.moderation.reinstate(id, caller);
  }

  @Get('suspensions')
  @Answers('As an administrator, list the suspended accounts', 200, suspensionPageSchema)
  suspensions(@Query({ schema: suspensionQuerySchema }) query: SuspensionQuery): Promise<Page<Suspension>> {
    return this.moderation.suspensions(query);
  }
}
