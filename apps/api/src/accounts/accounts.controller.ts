import {
  accountSchema,
  credentialsSchema,
  newAccountSchema,
  playerSchema,
  tokenSchema,
  type Account,
  type Credentials,
  type Player,
  type Token,
} from '@highball/protocol';
import { Body, Controller, Get, Post } from '@nestjs/common';
import { Answers } from '../http/openapi.js';
import { LimitSignIns } from '../http/rate-limits.js';
import { AccountsService } from './accounts.service.js';
import { Caller, Public } from './caller.js';

@Controller('v1')
export class AccountsController {
  constructor(private readonly accounts: AccountsService) {}

  @Post('accounts')
  @Public()
  @LimitSignIns()
  @Answers('Make an account', 201, accountSchema)
  signUp(@Body({ schema: newAccountSchema }) credentials: Credentials): Promise<Account> {
    return this.accounts.signUp(credentials);
  }

  @Post('tokens')
  @Public()
  @LimitSignIns()
  @Answers('Sign in', 201, tokenSchema)
  signIn(@Body({ schema: credentialsSchema }) credentials: Credentials): Promise<Token> {
    return this.accounts.signIn(credentials);
  }

  @Get('accounts/me')
  @Answers("The token's account", 200, playerSchema)
  me(@Caller() caller: Player): Player {
    return caller;
  }
}
