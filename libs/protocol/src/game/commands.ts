import { z } from 'zod';

const id = z.string().min(1).max(200);
const point = id.describe('A control point, such as `mid.L`.');
const train = id.describe("A train's id.");
const track = z.union([id, z.int()]);
const switchName = z.union([id, z.int()]).describe('Which switch, where the control point has several.');

export const directionSchema = z.enum(['left', 'right']);
export const switchPositionSchema = z.enum(['normal', 'reverse']);

export const commandSchema = z
  .discriminatedUnion('type', [
    z
      .strictObject({
        type: z.literal('route'),
        point,
        direction: directionSchema,
        from: track.optional(),
        to: track.optional(),
        train: train.optional().describe('Out of a terminal: the train to send. Default: the first that was ready.'),
        stack: z.boolean().optional().describe('If it cannot be set yet, the office keeps it until the way is free.'),
      })
      .describe('Lines the switches, then clears the signal. `from` and `to` default to the main.'),
    z
      .strictObject({ type: z.literal('unstack'), stacked: z.int().describe("Its key in the view's `stack`.") })
      .describe('Withdraws a stacked route.'),
    z
      .strictObject({
        type: z.literal('cancel'),
        point,
        direction: directionSchema.optional(),
        from: track.optional(),
        to: track.optional(),
      })
      .describe('Takes a signal away. Time locking runs.'),
    z
      .strictObject({ type: z.literal('switch'), point, switch: switchName.optional(), position: switchPositionSchema })
      .describe('Throws a switch.'),
    z
      .strictObject({
        type: z.literal('levers'),
        point,
        positions: z.record(id, id).optional().describe("By the ids of the layout's levers and their positions."),
        switches: z.record(id, switchPositionSchema).optional(),
        signals: z.record(id, z.enum(['clear', 'stop'])).optional(),
      })
      .describe(
        "Sends a control point's levers as they stand. The office does not check them; the field may ignore them.",
      ),
    z
      .strictObject({ type: z.literal('autoClear'), on: z.boolean(), territory: id.optional() })
      .describe("The automatic clearing cut-out, for the sender's territories or the one named."),
    z
      .strictObject({ type: z.literal('acknowledge'), alert: z.int().optional() })
      .describe("Silences a bell or dismisses a report. Without `alert`: all of the sender's."),
    z
      .strictObject({ type: z.literal('blockTrack'), track: id, on: z.boolean() })
      .describe('Blocks a track between two control points against new routes, or lifts the block.'),
    z
      .strictObject({ type: z.literal('blockSwitch'), point, switch: switchName.optional(), on: z.boolean() })
      .describe('Blocks a switch where it lies, or lifts the block.'),
    z
      .strictObject({ type: z.literal('authorize'), train, to: track.optional() })
      .describe(
        'Authorizes a train past its next home signal at restricted speed. The crew lines the switches by hand.',
      ),
    z
      .strictObject({
        type: z.literal('handThrow'),
        point,
        switch: switchName.optional(),
        position: switchPositionSchema,
      })
      .describe('Sends someone to throw a switch by hand.'),
    z
      .strictObject({ type: z.literal('backUp'), train })
      .describe('Has a train back up at restricted speed, under the signals that it then faces.'),
    z.strictObject({ type: z.literal('goAhead'), train }).describe('Has a train that is backing stop and go forward.'),
    z.strictObject({ type: z.literal('assist'), train }).describe('Sends a helper to a stalled train.'),
    z
      .strictObject({ type: z.literal('grant'), request: id })
      .describe('Gives track forces the time that they asked for.'),
    z
      .strictObject({ type: z.literal('offer'), train })
      .describe('Offers a train to the holder of the next territory on its way.'),
    z
      .strictObject({ type: z.literal('accept'), train, territory: id.optional() })
      .describe("Accepts a train into the sender's territories, or the one named."),
    z
      .strictObject({ type: z.literal('acceptAll'), on: z.boolean(), territory: id.optional() })
      .describe('Accepts every train in advance, or stops doing so.'),
  ])
  .meta({ id: 'Command' });

export type Command = z.infer<typeof commandSchema>;
export type CommandOf<Type extends Command['type']> = Extract<Command, { type: Type }>;
