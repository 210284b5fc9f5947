import { documentSchema } from '@highball/protocol';
import { scenarioJsonSchema } from '@highball/scenario';
import { Controller, Get, Header } from '@nestjs/common';
import { Public } from '../accounts/caller.js';
import { Answers } from '../http/openapi.js';

@Controller('v1/schemas')
export class SchemaController {
  private schema?: Record<string, unknown>;

  /** An editor in a page of any origin may fetch it. */
  @Get('scenario.json')
  @Public()
  @Header('Access-Control-Allow-Origin', '*')
  @Header('Cross-Origin-Resource-Policy', 'cross-origin')
  @Answers("The JSON Schema of a scenario's file", 200, documentSchema)
  scenario(): Record<string, unknown> {
    return (this.schema ??= scenarioJsonSchema());
  }
}
