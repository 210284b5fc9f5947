import {
  ackSchema,
  commandRequestSchema,
  debriefSchema,
  keptRecordSchema,
  layoutSchema,
  snapshotSchema,
  type Ack,
  type CommandRequest,
  type Debrief,
} from '@highball/protocol';
import { Body, Controller, Get, Post, type StreamableFile } from '@nestjs/common';
import { Public } from '../accounts/caller.js';
import { Answers } from '../http/openapi.js';
import { LimitCommands } from '../http/rate-limits.js';
import { PlayService } from './play.service.js';
import { Visiting, type PlayerVisit, type Visit } from './visit.js';

@Controller('v1/sessions/:id')
export class PlayController {
  constructor(private readonly play: PlayService) {}

  @Post('commands')
  @LimitCommands()
  @Answers('Give a command; after a 503, give it again with the same id', 200, ackSchema)
  command(
    @Visiting() visit: PlayerVisit,
    @Body({ schema: commandRequestSchema }) request: CommandRequest,
  ): Promise<Ack> {
    return this.play.command(visit, request);
  }

  @Get('view')
  @Public()
  @Answers('What the office sees now', 200, snapshotSchema)
  view(@Visiting() visit: Visit): Promise<StreamableFile> {
    return this.play.view(visit);
  }

  @Get('layout')
  @Public()
  @Answers("The railroad's track, machine and timetable", 200, layoutSchema)
  layout(@Visiting() visit: Visit): Promise<StreamableFile> {
    return this.play.layout(visit);
  }

  @Get('record')
  @Public()
  @Answers("A finished or failed session's record, for `highball replay`", 200, keptRecordSchema)
  record(@Visiting() visit: Visit): Promise<StreamableFile> {
    return this.play.record(visit);
  }

  @Get('debrief')
  @Public()
  @Answers("A finished session's costliest moments, beside what par did", 200, debriefSchema)
  debrief(@Visiting() visit: Visit): Promise<Debrief> {
    return this.play.debrief(visit);
  }
}
