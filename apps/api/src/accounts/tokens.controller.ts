import {
  credentialsSchema,
  tokenPageSchema,
  tokenQuerySchema,
  tokenSchema,
  type Credentials,
  type Page,
  type Token,
  type TokenQuery,
  type TokenSummary,
} from '@highball/protocol';
import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { Answers } from '../http/openapi.js';
import { LimitSignIns } from '../http/rate-limits.js';
import { Id } from '../http/validation.js';
import { CallersPass, Public } from './caller.js';
import type { Pass } from './pass.js';
import { TokensService } from './tokens.service.js';

@Controller('v1/tokens')
export class TokensController {
  constructor(private readonly tokens: TokensService) {}

  @Post()
  @Public()
  @LimitSignIns()
  @Answers('Sign in', 201, tokenSchema)
  signIn(@Body({ schema: credentialsSchema }) credentials: Credentials): Promise<Token> {
    return this.tokens.signIn(credentials);
  }

  @Get()
  @Answers('List your tokens, oldest first', 200, tokenPageSchema)
  list(@Query({ schema: tokenQuerySchema }) query: TokenQuery, @CallersPass() pass: Pass): Promise<Page<TokenSummary>> {
    return this.tokens.list(pass, query);
  }

  @Delete()
  @Answers('Sign out everywhere: revoke all your tokens, this one too', 204)
  revokeAll(@CallersPass() pass: Pass): Promise<void> {
    return this.tokens.revokeAll(pass);
  }

  @Delete('current')
  @Answers('Sign out: revoke the token that this is sent with', 204)
  signOut(@CallersPass() pass: Pass): Promise<void> {
    return this.tokens.revoke(pass, pass.id);
  }

  @Delete(':id')
  @Answers('Revoke one of your tokens', 204)
  revoke(@Id() id: string, @CallersPass() pass: Pass): Promise<void> {
    return this.tokens.revoke(pass, id);
  }
}
