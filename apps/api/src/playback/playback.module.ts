import { Module } from '@nestjs/common';
import { SessionsModule } from '../sessions/sessions.module.js';
import { PlaybackController } from './playback.controller.js';
import { PlaybackService } from './playback.service.js';

@Module({ imports: [SessionsModule], controllers: [PlaybackController], providers: [PlaybackService] })
export class PlaybackModule {}
