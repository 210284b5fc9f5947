import { Module } from '@nestjs/common';
import { BundledScenarios } from './bundled-scenarios.js';
import { Layouts } from './layouts.js';
import { ScenariosController } from './scenarios.controller.js';
import { ScenariosService } from './scenarios.service.js';
import { SideThreads } from './side-threads.js';
import { Uploads } from './uploads.js';

@Module({
  controllers: [ScenariosController],
  providers: [ScenariosService, BundledScenarios, Uploads, Layouts, SideThreads],
  exports: [ScenariosService, Layouts, SideThreads],
})
export class ScenariosModule {}
