import { Module } from '@nestjs/common';
import { ScenariosModule } from '../scenarios/scenarios.module.js';
import { LeaderboardsController } from './leaderboards.controller.js';
import { LeaderboardsService } from './leaderboards.service.js';

@Module({ imports: [ScenariosModule], controllers: [LeaderboardsController], providers: [LeaderboardsService] })
export class LeaderboardsModule {}
