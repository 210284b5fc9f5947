import { Module } from '@nestjs/common';
import { AuthoringService } from './authoring.service.js';
import { BundledScenarios } from './bundled-scenarios.js';
import { Layouts } from './layouts.js';
import { OlderVersions } from './older-versions.js';
import { ScenariosController } from './scenarios.controller.js';
import { ScenariosService } from './scenarios.service.js';
import { SchemaController } from './schema.controller.js';
import { SideThreads } from './side-threads.js';
import { Uploads } from './uploads.js';

@Module({
  controllers: [ScenariosController, SchemaController],
  providers: [ScenariosService, AuthoringService, BundledScenarios, OlderVersions, Uploads, Layouts, SideThreads],
  exports: [ScenariosService, Uploads, Layouts, SideThreads],
})
export class ScenariosModule {}
