import {
  accountSchema,
  credentialsSchema,
  newAccountSchema,
  newGuestSchema,
  playerSchema,
  tokenSchema,
  type Account,
  type Credentials,
  type Player,
  type Token,
} from '@highball/protocol';
import { Body, Controller, Delete, Get, Post, Put } from '@nestjs/common';
import { Answers } from '../http/openapi.js';
import { LimitSignIns } from '../http/rate-limits.js';
import { AccountsService } from './accounts.service.js';
import { Bearer, Caller, Public } from './caller.js';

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

  @Post('guests')
  @Public()
  @LimitSignIns()
  @Answers('Play as a guest, with a name alone', 201, accountSchema)
  admitGuest(@Body({ schema: newGuestSchema }) body: { name: string }): Promise<Account> {
    return this.accounts.admitGuest(body.name);
  }

  @Post('tokens')
  @Public()
  @LimitSignIns()
  @Answers('Sign in', 201, tokenSchema)
  signIn(@Body({ schema: credentialsSchema }) credentials: Credentials): Promise<Token> {
    return this.accounts.signIn(credentials);
  }

  @Delete('tokens/current')
  @Answers('Sign out: revoke the token that this is sent with', 204)
  signOut(@Bearer() token: string): Promise<void> {
    return this.accounts.signOut(token);
  }

  @Get('accounts/me')
  @Answers("The token's account", 200, playerSchema)
  me(@Caller() caller: Player): Player {
    return caller;
  }

  @Put('accounts/me')
  @LimitSignIns()
  @Answers('Turn a guest into an account, which keeps its id, token, sessions and scores', 200, playerSchema)
  keep(@Body({ schema: newAccountSchema }) credentials: Credentials, @Caller() caller: Player): Promise<Player> {
    return this.accounts.keep(caller, credentials);
  }
}
