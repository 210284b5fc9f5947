import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/accounts.module.js';
import { HealthModule } from '../health/health.module.js';
import { SessionsModule } from '../sessions/sessions.module.js';
import { Feeds } from './feeds.js';
import { StreamGateway } from './stream.gateway.js';
import { StreamService } from './stream.service.js';

@Module({ imports: [AccountsModule, HealthModule, SessionsModule], providers: [StreamGateway, StreamService, Feeds] })
export class StreamModule {}
