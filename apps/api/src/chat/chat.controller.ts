import {
  messagePageSchema,
  messageQuerySchema,
  messageSchema,
  newMessageSchema,
  type Message,
  type MessageQuery,
  type NewMessage,
  type Page,
} from '@highball/protocol';
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { Answers } from '../http/openapi.js';
import { LimitChat } from '../http/rate-limits.js';
import { Visiting, type PlayerVisit } from '../sessions/visit.js';
import { ChatService } from './chat.service.js';

@Controller('v1/sessions/:id/messages')
export class ChatController {
  constructor(private readonly chat: ChatService) {}

  @Post()
  @LimitChat()
  @Answers('Send a message to the other dispatchers', 201, messageSchema)
  say(@Visiting() visit: PlayerVisit, @Body({ schema: newMessageSchema }) message: NewMessage): Promise<Message> {
    return this.chat.say(visit, message);
  }

  @Get()
  @Answers("List the dispatchers' messages, oldest first", 200, messagePageSchema)
  list(
    @Visiting() visit: PlayerVisit,
    @Query({ schema: messageQuerySchema }) query: MessageQuery,
  ): Promise<Page<Message>> {
    return this.chat.list(visit, query);
  }
}
