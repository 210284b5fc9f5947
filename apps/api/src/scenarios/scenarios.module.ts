import { Module } from '@nestjs/common';
import { BundledScenarios } from './bundled-scenarios.js';
import { Layouts } from './layouts.js';
import { ScenariosController } from './scenarios.controller.js';
import { ScenariosService } from './scenarios.service.js';
import { SideThread } from './side-thread.js';
import { Uploads } from './uploads.js';

@Module({
  controllers: [ScenariosController],
  providers: [ScenariosService, BundledScenarios, Uploads, Layouts, SideThread],
  exports: [ScenariosService, Layouts],
})
export class ScenariosModule {}
