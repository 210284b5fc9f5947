import { z } from 'zod';
import { textSchema } from '../text.js';

const id = textSchema.min(1).max(200);
const point = id.describe('A control point, such as `mid.L`.');
const train = id.describe("A train's id.");
const place = id.describe("A place's id, such as `mid`.");
const takesSiding = id.optional().describe('The train that takes the siding. Default: the one that the order is for.');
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
      .describe('Gives what was telephoned for: track time, tunnel protection, a release, or authority to switch.'),
    z
      .strictObject({ type: z.literal('release'), request: id })
      .describe('Takes back tunnel protection or authority to switch, once its holder has reported clear.'),
    z
      .strictObject({ type: z.literal('tunnel'), tunnel: id, on: z.boolean() })
      .describe("Sends a tunnel's lever. The field obeys only while someone holds the button at a portal."),
    z
      .strictObject({ type: z.literal('unlock'), spur: place, on: z.boolean() })
      .describe("Releases a spur's electric lock, or locks it again. It locks by itself behind a train."),
    z
      .strictObject({
        type: z.literal('fleet'),
        point,
        direction: directionSchema.optional(),
        from: track.optional(),
        on: z.boolean(),
      })
      .describe('Has the routes that are set here, or the one named, clear again after each train.'),
    z
      .strictObject({ type: z.literal('transfer'), territory: id.optional() })
      .describe("Transfers the sender's stations, or one territory's, to automatic control in the field."),
    z.strictObject({ type: z.literal('restore'), point }).describe('Takes one station back from automatic control.'),
    z
      .strictObject({ type: z.literal('autoMeets'), on: z.boolean(), territory: id.optional() })
      .describe("Automatic meets from the office, for the sender's territories or the one named."),
    z
      .strictObject({ type: z.literal('standby'), section: id, on: z.boolean() })
      .describe("Puts a carrier section's standby set in service, or its regular one."),
    z.strictObject({ type: z.literal('repeater'), on: z.boolean() }).describe('Codes the carrier repeater in or out.'),
    z
      .strictObject({ type: z.literal('melters'), on: z.boolean(), point: point.optional(), territory: id.optional() })
      .describe("Switches snow melters, at one control point or at all of the sender's."),
    z
      .strictObject({ type: z.literal('callMaintainer'), point, on: z.boolean() })
      .describe(
        "Lights the maintainer's lamp and blows the whistle, or puts the lamp out. By telephone if no code can.",
      ),
    z
      .strictObject({
        type: z.literal('runOrder'),
        train,
        to: place.optional().describe('An office, or the end of the section, which is the default.'),
        meets: z
          .array(z.strictObject({ train, at: place, siding: takesSiding }))
          .max(50)
          .optional(),
      })
      .describe('A running order for an extra, from where its last one ends, with a meet for each opposing extra.'),
    z
      .strictObject({ type: z.literal('meetOrder'), train, other: train, at: place, siding: takesSiding })
      .describe('Fixes where two opposing trains meet, in place of any earlier order and of the timetable.'),
    z
      .strictObject({
        type: z.literal('waitOrder'),
        train,
        at: place,
        until: z.int().min(0).describe('A game second.'),
      })
      .describe('Has a train wait at a place until a time. Extras may use that time against a regular train.'),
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
