import { z } from 'zod';
import { directionSchema, switchPositionSchema } from './commands.js';
import { actionSchema, lampItemSchema, leverItemSchema } from './machine.js';
import { orderItemSchema, passagesItemSchema } from './orders.js';

const second = z.int().describe('Game seconds since the start.');

const point = z.object({
  control: z
    .enum(['machine', 'automatic', 'fallback', 'tower', 'crews', 'unknown'])
    .describe('Who lines its routes. `crews` (train orders) and `unknown` (cut off) indicate nothing.'),
  slides: z.array(z.string()).describe('Those of its slide fences that are broken.'),
});

const circuit = z.object({ occupied: z.boolean().nullable().describe('Null where no lamp shows it.') });

const signal = z.object({
  state: z
    .enum(['stop', 'called', 'clear', 'time-locking', 'unknown'])
    .describe('`called`: asked for, and not yet indicated clear.'),
  to: z.string().nullable().describe('The track that its route leads to.'),
  lamp: z
    .enum(['normal', 'flashing', 'clear', 'dark'])
    .describe('`flashing`: the normal lamp, 120 times a minute, while an automatic call is pending.'),
  lockedUntil: second.nullable(),
  fleeted: z.boolean().describe('It clears again after each train.'),
  speed: z
    .enum(['normal', 'limited', 'medium', 'slow', 'restricted'])
    .nullable()
    .describe('What it allows while it is clear. `restricted` is a call-on.'),
});

const switchLever = z.object({
  position: switchPositionSchema.nullable().describe('Null while it is not detected in either position.'),
  called: switchPositionSchema.nullable().describe('Asked for, and not yet indicated.'),
  locked: z.boolean().nullable().describe('Null where no lamp shows the switch at all.'),
  blocked: z.boolean(),
  onHand: z.boolean().describe('It is on hand control, on a railroad whose switches indicate that.'),
  derail: z.enum(['on', 'off']).nullable().describe('Null if it has none, or is not detected.'),
});

const track = z.object({
  traffic: directionSchema.nullable().describe('The direction that is locked, if one is.'),
  blocked: z.boolean(),
  trackForces: z.boolean(),
  tunnels: z.array(z.string()).describe('Those of its tunnels that are protected.'),
  unlocked: z.array(z.string()).describe('Those of its spurs whose locks are released.'),
  switching: z.boolean().describe('It is closed toward a crew that has authority for local switching.'),
});

const train = z.object({
  class: z.enum(['passenger', 'freight', 'local', 'light']),
  length: z.number().describe('At present.'),
  helper: z.boolean(),
  road: z.string().nullable().describe('The foreign railroad that it belongs to.'),
  regular: z.boolean().describe('Under train orders it runs on its timetable, and needs no running order.'),
  follows: z.string().nullable().describe('The train that it must wait for before it is ready.'),
  priority: z.number(),
  from: z.string(),
  to: z.string(),
  toTrack: z.string().optional().describe('The track that it must end on, if it ends at a station and has no choice.'),
  endsBefore: z
    .array(z.string())
    .optional()
    .describe('If it ends at a station: the signals and buffer stops that it may end at.'),
  becomes: z.string().optional().describe('The train that is formed of it, where it ends.'),
  berthed: z
    .boolean()
    .optional()
    .describe('It is on the track at the station where it starts, and not yet seen to have left.'),
  status: z.enum(['due', 'ready', 'running', 'standing', 'stalled', 'backing', 'in-spur', 'arrived']),
  ready: second.describe('When it is, or is expected to be, ready to leave.'),
  circuit: z.string().nullable().describe('Where its head was last indicated, or reported.'),
  seen: z.boolean().describe('Lamps show it. If not, `circuit` is only the last report, and it may be far beyond.'),
  spur: z.string().nullable().describe('The spur that it is at, or in.'),
  direction: directionSchema.nullable(),
  nextSignal: z.string().nullable().describe('The home signal that it is known to be heading for.'),
  nextStop: z.string().nullable(),
  stopsAhead: z
    .array(z.string())
    .optional()
    .describe('Up to eight, once it is announced, if a stop may be on some tracks only.'),
  yard: z.string().nullable().describe('The terminal where it has been announced, until it leaves.'),
  tooLongFor: z.array(z.string()).describe('The sidings on its way that it does not fit.'),
  delayMinutes: z.number().describe('As far as the office knows.'),
  lateAfter: second.nullable().describe('Its delay is also at least the time since this second.'),
});

export const timingSchema = z.object({
  at: z.string().describe('A control point, or a stopping place.'),
  arrived: second.nullable().describe('Null where it starts.'),
  left: second
    .nullable()
    .describe(
      'Null while it stands at a signal, and where it ends. While it is at a stop, the time that it means to leave.',
    ),
});

const sheetLine = z.object({ times: z.array(timingSchema) });

const stacked = z.object({
  signal: z.string(),
  to: z.string(),
  train: z.string().nullable(),
  waitsFor: z.string().describe('A few words, such as `train 84`.'),
});

const alert = z.object({
  kind: z.string().describe('Such as `vibrating-bell` or `stalled`. More kinds will come.'),
  title: z.string(),
  sound: z.enum(['vibrating', 'telephone', 'none']).describe('A vibrating bell rings until it is acknowledged.'),
  urgent: z.boolean().describe('A train is losing time, or is about to.'),
  t: second,
  point: z.string(),
  train: z.string().nullable(),
  message: z.string(),
  actions: z.array(actionSchema).describe('Commands that may answer it, besides `acknowledge`.'),
});

const request = z.object({
  kind: z.string().describe('`track-time`, `tunnel`, `switching`, or `in` or `out` of a spur. More kinds may come.'),
  title: z.string(),
  point: z.string().describe('The station that its code goes to.'),
  track: z.string(),
  train: z.string().nullable().describe('Whose crew is asking; null for people on the track.'),
  minutes: z.number().nullable(),
  asked: second,
  chargedFrom: second.nullable().describe("Null for a crew, whose wait is its train's delay."),
  given: second.nullable().describe('When the office learned that the work had begun.'),
  status: z
    .enum(['waiting', 'granted', 'working', 'clear', 'releasing', 'done'])
    .describe('`granted`, `releasing`: a code is on its way. `clear`: they have finished, and wait for `release`.'),
  message: z.string(),
  actions: z.array(actionSchema),
});

const slowOrder = z.object({ line: z.string(), from: z.number(), to: z.number(), speed: z.number() });

const transfer = z
  .object({
    t: second,
    from: z.string().nullable(),
    to: z.string().nullable(),
    trains: z.array(z.string()),
    routes: z.array(z.object({ signal: z.string(), to: z.string() })),
    blocks: z.array(z.string()),
    faults: z.array(z.string()),
    alerts: z.array(z.int()),
  })
  .describe('What the territory held when it last changed hands.');

const stroke = z.object({ strokes: z.int(), t: second, train: z.string(), point: z.string() });

const territory = z.object({
  holder: z.string().nullable().describe('The position that holds it.'),
  dispatcher: z.string().nullable().describe('Whoever sits at that position.'),
  automaticMeets: z.boolean().describe('They are switched on, or the office is working it for want of a holder.'),
  autoClear: z.boolean(),
  acceptsAll: z.boolean(),
  offered: z.array(z.string()),
  accepted: z.array(z.string()),
  bell: stroke.nullable().describe('The last stroke of the approach bell.'),
  osBell: stroke.nullable().describe('The last stroke for a train at a control point, where the machine gives them.'),
  power: z.enum(['mains', 'standby', 'off']).describe('What the office is running on.'),
  snow: z.boolean(),
  transfer: transfer.nullable(),
});

const byId = <Item extends z.ZodType>(item: Item): z.ZodRecord<z.ZodString, Item> => z.record(z.string(), item);
const changesById = <Item extends z.ZodType>(
  item: Item,
): z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodNullable<Item>>> => byId(item.nullable()).optional();

/** What the office knows, and so all that any player sees: collections of items, each by its id. */
export const viewSchema = z
  .object({
    points: byId(point),
    circuits: byId(circuit),
    signals: byId(signal),
    switches: byId(switchLever),
    tracks: byId(track),
    levers: byId(leverItemSchema),
    lamps: byId(lampItemSchema),
    stack: byId(stacked),
    trains: byId(train),
    sheet: byId(sheetLine),
    alerts: byId(alert),
    requests: byId(request),
    orders: byId(orderItemSchema),
    passages: byId(passagesItemSchema),
    slowOrders: byId(slowOrder),
    territories: byId(territory),
  })
  .meta({ id: 'View' });

/** The items that changed, each whole. Null removes one. */
export const changesSchema = z
  .object({
    points: changesById(point),
    circuits: changesById(circuit),
    signals: changesById(signal),
    switches: changesById(switchLever),
    tracks: changesById(track),
    levers: changesById(leverItemSchema),
    lamps: changesById(lampItemSchema),
    stack: changesById(stacked),
    trains: changesById(train),
    sheet: changesById(sheetLine),
    alerts: changesById(alert),
    requests: changesById(request),
    orders: changesById(orderItemSchema),
    passages: changesById(passagesItemSchema),
    slowOrders: changesById(slowOrder),
    territories: changesById(territory),
  })
  .meta({ id: 'Changes' });

export type View = z.infer<typeof viewSchema>;
export type Changes = z.infer<typeof changesSchema>;
export type ViewItem<Collection extends keyof View> = View[Collection][string];
export type Timing = z.infer<typeof timingSchema>;
