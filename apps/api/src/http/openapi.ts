import { joinSchema, problemSchema, serverMessageSchema, STREAM_PATH } from '@highball/protocol';
import { applyDecorators, HttpCode } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { ApiOperation, ApiResponse, DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { z } from 'zod';

const PROBLEM = {
  description: 'A problem, with a stable `code`.',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

/** What a route does, and what it answers when it succeeds. */
export function Answers(summary: string, status: number, schema?: z.ZodType): MethodDecorator {
  return applyDecorators(
    HttpCode(status),
    ApiOperation({ summary }),
    ApiResponse({ status, description: 'Done.', standardSchema: schema }),
    ApiResponse({ status: 'default', ...PROBLEM }),
  );
}

/** For a parameter decorator of our own: describes what it reads on each route that uses it. */
export function documented(description: MethodDecorator): ParameterDecorator {
  return (controller, route = '') =>
    void description(controller, route, Object.getOwnPropertyDescriptor(controller, route) as PropertyDescriptor);
}

export function serveOpenApi(app: NestExpressApplication): void {
  SwaggerModule.setup('docs', app, () => describe(app), {
    jsonDocumentUrl: 'openapi.json',
    raw: ['json'],
    customSiteTitle: 'Highball API',
    customCss: '.topbar { display: none }',
    swaggerOptions: { validatorUrl: null },
  });
}

function describe(app: NestExpressApplication): OpenAPIObject {
  const head = new DocumentBuilder()
    .setTitle('Highball')
    .setVersion('1')
    .setDescription(
      `A multiplayer railroad dispatching game. Live play is on the WebSocket at \`${STREAM_PATH}\`: see Join and ServerMessage.`,
    )
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'opaque' })
    .addSecurityRequirements('bearer')
    .build();
  const document = SwaggerModule.createDocument(app, head, {
    operationIdFactory: (controller, method) => `${controller.replace(/Controller$/, '').toLowerCase()}.${method}`,
    standardSchemaConverter: (schema) => toOpenApi(schema as z.ZodType),
  });
  // No route names these through a schema of its own.
  const { components } = toOpenApi(z.union([problemSchema, joinSchema, serverMessageSchema]));
  const schemas = JSON.stringify(components).replaceAll('#/definitions/', '#/components/schemas/');
  Object.assign(document.components?.schemas ?? {}, JSON.parse(schemas));
  return document;
}

function toOpenApi(zodSchema: z.ZodType): { schema: object; components: Record<string, object> } {
  const { definitions = {}, ...schema } = z.toJSONSchema(zodSchema, {
    target: 'openapi-3.0',
    // Described as outputs, replies would forbid the fields that a later version adds.
    io: 'input',
    // Bounds and patterns that only restate a type make for absurd examples.
    override: ({ jsonSchema }) => {
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
      if (jsonSchema.format?.startsWith('date')) delete jsonSchema.pattern;
    },
  });
  return { schema, components: definitions as Record<string, object> };
}
