import { createPostgresBackend, createRedisBackend } from 'bullmq';
import type { Bus } from './bus.js';
import { briefly } from './closing.js';
import { Doors } from './doors.js';
import { Frames } from './frames.js';
import { JobQueue, type Backend } from './job-queue.js';
import { Loads } from './loads.js';
import { LocalBus } from './local-bus.js';
import { Questions } from './questions.js';
import { RECONNECT_MS, RedisBus } from './redis-bus.js';
import { Tallies } from './tallies.js';
import { Revocations } from './revocations.js';

export interface BrokerSettings {
  databaseUrl: string;
  /** Without Redis the queues are kept in Postgres, and neither they nor the bus is shared with another process. */
  redisUrl?: string;
  onError: (error: Error) => void;
}

/** Everything that passes between the api and the workers. None of it is the only copy of anything. */
export class Broker {
  readonly doors: Doors;
  readonly frames: Frames;
  readonly loads: Loads;
  readonly questions: Questions;
  readonly revocations: Revocations;
  /** A job for each live session. */
  readonly sessions: JobQueue;
  /** A job for each par that is about to be played. */
  readonly pars: JobQueue;
  readonly tallies: Tallies;

  private constructor(
    private readonly bus: Bus,
    settings: BrokerSettings,
  ) {
    this.doors = new Doors(bus);
    this.tallies = new Tallies(settings.redisUrl);
    this.frames = new Frames(bus);
    this.loads = new Loads(bus);
    this.questions = new Questions(bus);
    this.revocations = new Revocations(bus);
    this.sessions = new JobQueue('highball-sessions', backendFor(settings), settings.onError);
    this.pars = new JobQueue('highball-pars', backendFor(settings), settings.onError);
  }

  static async connect(settings: BrokerSettings): Promise<Broker> {
    const { redisUrl, onError } = settings;
    const bus = redisUrl ? await RedisBus.connect(redisUrl, onError) : new LocalBus();
    const broker = new Broker(bus, settings);
    try {
      await Promise.all([broker.sessions.ready(), broker.pars.ready()]);
      await broker.questions.listenForAnswers();
    } catch (error) {
      await broker.close();
      throw error;
    }
    return broker;
  }

  isUp(): boolean {
    return this.bus.isUp();
  }

  async close(): Promise<void> {
    this.tallies.close();
    await briefly(Promise.all([this.sessions.close(), this.pars.close(), this.bus.close()]));
  }
}

function backendFor({ databaseUrl, redisUrl }: BrokerSettings): Backend {
  if (redisUrl) {
    const connection = { url: redisUrl, maxRetriesPerRequest: null, retryStrategy: () => RECONNECT_MS };
    return { factory: createRedisBackend, connection, sole: false };
  }
  const connection = { connectionString: databaseUrl, migrate: true, max: 4 };
  return { factory: createPostgresBackend as Backend['factory'], connection, sole: true };
}
