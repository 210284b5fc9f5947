import { Broker } from '@highball/broker';
import { Metrics } from '@highball/monitoring';
import type { Scenario } from '@highball/scenario';
import { CompiledScenarios, Database } from '@highball/store';
import { Module, type DynamicModule } from '@nestjs/common';
import { Balancer } from './balancer.js';
import { JobKeeper } from './job-keeper.js';
import { JobsInHand } from './jobs-in-hand.js';
import { GameThreads } from './large/game-threads.js';
import { LiveSessions } from './live-sessions.js';
import { ParProcessor } from './par/par.processor.js';
import { Pars } from './par/pars.js';
import { Rehearsals } from './rehearsals.js';
import { ReliefThreads } from './relief-threads.js';
import { Sweeper } from './retention/sweeper.js';
import { SessionProcessor } from './session.processor.js';
import { WorkerSettings } from './settings.js';
import { Journal } from './storage/journal.js';
import { OrdersReader } from './storage/orders.js';
import { Outages } from './storage/outages.js';
import { Takeovers } from './storage/takeovers.js';

export interface WorkerSetup {
  database: Database;
  broker: Broker;
  metrics: Metrics;
  scenarios: CompiledScenarios<Scenario>;
  settings: WorkerSettings;
}

@Module({
  providers: [
    SessionProcessor,
    JobsInHand,
    Balancer,
    LiveSessions,
    GameThreads,
    ReliefThreads,
    ParProcessor,
    JobKeeper,
    Journal,
    OrdersReader,
    Outages,
    Rehearsals,
    Takeovers,
    Pars,
    Sweeper,
  ],
})
export class WorkerModule {
  static with({ database, broker, metrics, scenarios, settings }: WorkerSetup): DynamicModule {
    return {
      module: WorkerModule,
      providers: [
        { provide: Database, useValue: database },
        { provide: Broker, useValue: broker },
        { provide: Metrics, useValue: metrics },
        { provide: CompiledScenarios, useValue: scenarios },
        { provide: WorkerSettings, useValue: settings },
      ],
    };
  }
}
