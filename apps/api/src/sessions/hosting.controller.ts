import { sessionPatchSchema, sessionSchema, type Session, type SessionPatch } from '@highball/protocol';
import { Body, Controller, Patch, Post } from '@nestjs/common';
import { Answers } from '../http/openapi.js';
import { HostingService } from './hosting.service.js';
import { Visiting, type PlayerVisit } from './visit.js';

@Controller('v1/sessions/:id')
export class HostingController {
  constructor(private readonly hosting: HostingService) {}

  @Post('start')
  @Answers('Start the game', 200, sessionSchema)
  start(@Visiting() visit: PlayerVisit): Promise<Session> {
    return this.hosting.start(visit);
  }

  @Post('pause')
  @Answers('Stop the clock', 200, sessionSchema)
  pause(@Visiting() visit: PlayerVisit): Promise<Session> {
    return this.hosting.pause(visit);
  }

  @Post('resume')
  @Answers('Start the clock again', 200, sessionSchema)
  resume(@Visiting() visit: PlayerVisit): Promise<Session> {
    return this.hosting.resume(visit);
  }

  @Patch()
  @Answers('Change the speed, the speed at a bell, or both', 200, sessionSchema)
  setSpeeds(
    @Visiting() visit: PlayerVisit,
    @Body({ schema: sessionPatchSchema }) speeds: SessionPatch,
  ): Promise<Session> {
    return this.hosting.setSpeeds(visit, speeds);
  }

  @Post('end')
  @Answers('Abandon the session, unranked', 200, sessionSchema)
  end(@Visiting() visit: PlayerVisit): Promise<Session> {
    return this.hosting.end(visit);
  }
}
