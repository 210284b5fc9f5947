import {
  newSessionSchema,
  sessionPageSchema,
  sessionQuerySchema,
  sessionSchema,
  type NewSession,
  type Page,
  type Player,
  type Session,
  type SessionQuery,
  type SessionSummary,
} from '@highball/protocol';
import { Body, Controller, Get, Post, Query, Res, type StreamableFile } from '@nestjs/common';
import type { Response } from 'express';
import { Caller, Public } from '../accounts/caller.js';
import { Answers } from '../http/openapi.js';
import { LimitCreations } from '../http/rate-limits.js';
import { SessionsService } from './sessions.service.js';
import { Visiting, type Visit } from './visit.js';

@Controller('v1/sessions')
export class SessionsController {
  constructor(private readonly sessions: SessionsService) {}

  @Post()
  @LimitCreations()
  @Answers('Host a session', 201, sessionSchema)
  async create(
    @Body({ schema: newSessionSchema }) request: NewSession,
    @Caller() caller: Player,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Session> {
    const session = await this.sessions.create(request, caller);
    response.location(`/v1/sessions/${session.id}`);
    return session;
  }

  @Get()
  @Public()
  @Answers('List the public sessions and your own, newest first', 200, sessionPageSchema)
  list(
    @Query({ schema: sessionQuerySchema }) query: SessionQuery,
    @Caller() caller?: Player,
  ): Promise<Page<SessionSummary>> {
    return this.sessions.list(query, caller);
  }

  @Get(':id')
  @Public()
  @Answers('Read a session', 200, sessionSchema)
  read(@Visiting() visit: Visit): Promise<StreamableFile> {
    return this.sessions.read(visit);
  }
}
