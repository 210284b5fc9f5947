import { Module } from '@nestjs/common';
import { SessionsModule } from '../sessions/sessions.module.js';
import { AccountsController } from './accounts.controller.js';
import { AccountsService } from './accounts.service.js';
import { TokenWatch } from './token-watch.js';
import { TokensController } from './tokens.controller.js';
import { TokensService } from './tokens.service.js';

@Module({
  imports: [SessionsModule],
  controllers: [AccountsController, TokensController],
  providers: [AccountsService, TokensService, TokenWatch],
  exports: [TokensService, TokenWatch],
})
export class AccountsModule {}
