import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module.js';
import { ModerationController } from './moderation.controller.js';
import { ModerationService } from './moderation.service.js';

@Module({ imports: [AccountsModule], controllers: [ModerationController], providers: [ModerationService] })
export class ModerationModule {}
