import { Module } from '@nestjs/common';
import { ScenariosModule } from '../scenarios/scenarios.module.js';
import { Admission } from './admission.js';
import { HostingController } from './hosting.controller.js';
import { HostingService } from './hosting.service.js';
import { PlayController } from './play.controller.js';
import { PlayService } from './play.service.js';
import { PositionsController } from './positions.controller.js';
import { PositionsService } from './positions.service.js';
import { Presence } from './presence.js';
import { SessionsController } from './sessions.controller.js';
import { SessionsService } from './sessions.service.js';
import { WorkerLink } from './worker-link.js';

@Module({
  imports: [ScenariosModule],
  controllers: [SessionsController, PositionsController, HostingController, PlayController],
  providers: [SessionsService, PositionsService, HostingService, PlayService, Admission, Presence, WorkerLink],
  exports: [SessionsService, PlayService, Admission, Presence, WorkerLink],
})
export class SessionsModule {}
