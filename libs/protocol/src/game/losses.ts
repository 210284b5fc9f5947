import { z } from 'zod';

const CAUSES = {
  meet: 'waiting for an opposing train',
  pass: 'waiting for a train to overtake',
  crossing: 'waiting for a train to cross or join its way',
  yard: 'waiting in a terminal for another train',
  following: 'slowed or stopped by the train ahead',
  switching: "waiting while another train's crew has the track for its work",
  'late-signal': 'a signal was cleared late, with nothing in the way',
  'wrong-route': 'a route that led astray, or the time locking of a signal that was taken away',
  blocked: 'the dispatcher had blocked the track or a switch',
  siding: 'pulling into a siding and out again',
  crossover: 'running through a crossover or another turnout',
  detour: 'a slower or longer track than its usual one',
  orders: 'waiting for train orders, or for the time in a wait order',
  permission: 'waiting for leave to enter or leave a spur, or to switch',
  failure: 'a failure, named in `disruption`',
  'track-forces': 'track forces had the track',
  'slow-order': 'a slow order that its unimpeded run missed',
  stall: 'stalled on a grade',
  overrun: 'stopped after overrunning a signal',
  backing: 'backing, and running the same track again',
  'knock-on': 'the train that it comes from was late',
  unfinished: 'it never arrived: the wait from the end of the game until the time limit',
  penalty: 'it never arrived: the 60 minutes beyond the time limit',
} as const;

export type Cause = keyof typeof CAUSES;

const causes = Object.keys(CAUSES) as Cause[];
const seconds = z.int().min(0);
const began = z.int().describe('The game second at which it began.');
const disruption = z.string().optional().describe('The id of the failure, the slow order or the track forces.');

export const lossSchema = z.object({
  cause: z.enum(causes).describe(causes.map((cause) => `\`${cause}\`: ${CAUSES[cause]}.`).join(' ')),
  t: began,
  at: z.string().optional().describe('The place. It is left out where several small losses are given as one.'),
  train: z.string().optional().describe('The train that it waited for, followed, or took the siding for.'),
  disruption,
  seconds: seconds.describe('With the slowing before a stop, and the starting after it.'),
  charged: seconds.describe("Its share of the train's charge."),
});

export const delayAccountSchema = z
  .object({
    lost: seconds.describe('Against its unimpeded run: the sum of its losses.'),
    worstAt: z.string().describe('The stop or destination at which it was latest.'),
    afterwards: seconds.describe('Lost beyond that place.'),
    regained: seconds.describe('Made up before it by outrunning the unimpeded run, as when a slow order is lifted.'),
    atStops: seconds.describe('Absorbed before it by stops at which it would have waited for its booked time.'),
    slack: seconds.describe('Absorbed by the timetable, which allows more there than the unimpeded run needs.'),
    delay: seconds.describe('`lost`, less `afterwards`, `regained`, `atStops` and `slack`.'),
    charged: seconds.describe('`delay` times its priority, rounded.'),
  })
  .describe('How the time that a train lost became its charge, in seconds.');

export const meetSchema = z.object({
  kind: z.enum(['meet', 'pass']),
  t: z.int().describe('The game second at which the first of the two left.'),
  at: z.string(),
  siding: z.string().describe('The train that took the siding.'),
  main: z.string().describe('The train that held the main.'),
});

export const momentSchema = z.object({
  cause: z
    .enum([...causes, 'request'])
    .describe('The main cause, as in a loss; or `request`, for track forces kept waiting beyond their window.'),
  t: began,
  at: z.string().describe('The place.'),
  trains: z.array(z.string()).max(2).describe('The one that lost the time, then any that it lost it to.'),
  disruption,
  seconds: seconds.describe('The time lost.'),
  charged: seconds.describe('What it added to the score.'),
  text: z.string().describe('Such as `84 waited in the siding at Afton for 23, and lost 14 min.`'),
});

export type Loss = z.infer<typeof lossSchema>;
export type DelayAccount = z.infer<typeof delayAccountSchema>;
export type MeetResult = z.infer<typeof meetSchema>;
export type Moment = z.infer<typeof momentSchema>;
