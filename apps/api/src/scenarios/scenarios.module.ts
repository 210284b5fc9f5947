import { Module } from '@nestjs/common';
import { BundledScenarios } from './bundled-scenarios.js';
import { ScenariosController } from './scenarios.controller.js';
import { ScenariosService } from './scenarios.service.js';
import { Uploads } from './uploads.js';

@Module({
  controllers: [ScenariosController],
  providers: [ScenariosService, BundledScenarios, Uploads],
  exports: [ScenariosService],
})
export class ScenariosModule {}
