import { Broker } from '@highball/broker';
import { Metrics, Readiness } from '@highball/monitoring';
import type { Scenario } from '@highball/scenario';
import { CompiledScenarios, Database } from '@highball/store';
import { Module, type DynamicModule } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_PIPE } from '@nestjs/core';
import { AccountsModule } from './accounts/accounts.module.js';
import { CallerGuard } from './accounts/caller.js';
import { AdviceModule } from './advice/advice.module.js';
import { ChatModule } from './chat/chat.module.js';
import { HealthModule } from './health/health.module.js';
import { KeptBytes } from './http/kept-bytes.js';
import { ProblemFilter } from './http/problem.filter.js';
import { RateLimitGuard } from './http/rate-limits.js';
import { validationPipe } from './http/validation.js';
import { ImportsModule } from './imports/imports.module.js';
import { LeaderboardsModule } from './leaderboards/leaderboards.module.js';
import { ModerationModule } from './moderation/moderation.module.js';
import { Limits } from './limits/limits.js';
import { ParModule } from './par/par.module.js';
import { PlaybackModule } from './playback/playback.module.js';
import { ScenariosModule } from './scenarios/scenarios.module.js';
import { SessionsModule } from './sessions/sessions.module.js';
import { ApiSettings } from './settings.js';
import { StreamModule } from './stream/stream.module.js';

export interface ApiSetup {
  database: Database;
  broker: Broker;
  metrics: Metrics;
  readiness: Readiness;
  scenarios: CompiledScenarios<Scenario>;
  settings: ApiSettings;
}

@Module({
  imports: [
    AccountsModule,
    ScenariosModule,
    ImportsModule,
    SessionsModule,
    AdviceModule,
    ChatModule,
    PlaybackModule,
    LeaderboardsModule,
    ModerationModule,
    ParModule,
    StreamModule,
    HealthModule,
  ],
  providers: [
    { provide: APP_GUARD, useClass: CallerGuard },
    { provide: APP_GUARD, useClass: RateLimitGuard },
    { provide: APP_PIPE, useValue: validationPipe },
    { provide: APP_FILTER, useClass: ProblemFilter },
  ],
})
export class ApiModule {
  static with({ database, broker, metrics, readiness, scenarios, settings }: ApiSetup): DynamicModule {
    const given = [
      { provide: ApiSettings, useValue: settings },
      { provide: Broker, useValue: broker },
      { provide: CompiledScenarios, useValue: scenarios },
      { provide: Database, useValue: database },
      { provide: Metrics, useValue: metrics },
      { provide: Readiness, useValue: readiness },
      KeptBytes,
      Limits,
    ];
    return { module: ApiModule, global: true, providers: given, exports: given };
  }
}
