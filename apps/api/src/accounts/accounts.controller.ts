import {
  accountDeletionSchema,
  accountSchema,
  newAccountSchema,
  newGuestSchema,
  ownAccountSchema,
  passwordChangeSchema,
  playerSchema,
  type Account,
  type AccountDeletion,
  type Credentials,
  type OwnAccount,
  type PasswordChange,
  type Player,
} from '@highball/protocol';
import { Body, Controller, Delete, Get, Post, Put } from '@nestjs/common';
import { Answers } from '../http/openapi.js';
import { LimitSignIns } from '../http/rate-limits.js';
import { AccountsService } from './accounts.service.js';
import { Caller, CallersPass, Public } from './caller.js';
import type { Pass } from './pass.js';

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

  @Get('accounts/me')
  @Answers("The token's account", 200, ownAccountSchema)
  me(@CallersPass() { player, administrator }: Pass): OwnAccount {
    return administrator ? { ...player, administrator } : player;
  }

  @Put('accounts/me')
  @LimitSignIns()
  @Answers('Turn a guest into an account, which keeps its id, token, sessions and scores', 200, playerSchema)
  keep(@Body({ schema: newAccountSchema }) credentials: Credentials, @Caller() caller: Player): Promise<Player> {
    return this.accounts.keep(caller, credentials);
  }

  @Put('accounts/me/password')
  @LimitSignIns()
  @Answers('Change your password, and revoke your other tokens', 204)
  changePassword(
    @Body({ schema: passwordChangeSchema }) change: PasswordChange,
    @CallersPass() pass: Pass,
  ): Promise<void> {
    return this.accounts.changePassword(pass, change);
  }

  @Delete('accounts/me')
  @LimitSignIns()
  @Answers('Delete your account; its scores stay, without the name', 204)
  remove(@Body({ schema: accountDeletionSchema }) body: AccountDeletion, @Caller() caller: Player): Promise<void> {
    return this.accounts.remove(caller, body.password);
  }
}
