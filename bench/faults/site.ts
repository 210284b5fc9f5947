import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import pg from 'pg';
import { lastAddress } from '../../apps/cli/src/serve/embedded/cluster.js';
import { startEmbeddedPostgres, type EmbeddedPostgres } from '../../apps/cli/src/serve/embedded/embedded-postgres.js';
import { ROOT } from '../server.js';
import { Child } from './child.js';
import { quietPorts } from './ports.js';

const APIS = 2;
const WORKERS = 3;
const PRELOAD = new URL('preload.js', import.meta.url).href;

/** The servers of the benchmark, on loopback: first many processes, and then a single one on the same data. */
export class Site {
  readonly apis: Child[] = [];
  readonly workers: Child[] = [];
  single?: Child;
  /** When each session was last let go in good order, by `performance.now()`. */
  readonly handedOver = new Map<string, number>();
  private readonly folder = mkdtempSync(join(tmpdir(), 'highball-faults-'));
  private readonly cluster = join(this.folder, 'postgres');
  private apiPorts: number[] = [];
  private redisPort = 0;
  private redis?: Child;
  private postgres?: EmbeddedPostgres;
  private databaseUrl = '';

  constructor(private readonly log: (line: string) => void) {}

  get urls(): string[] {
    return this.apiPorts.map((port) => `http://127.0.0.1:${port}`);
  }

  async startMany(): Promise<void> {
    this.postgres = await startEmbeddedPostgres(this.folder);
    this.databaseUrl = this.postgres.url;
    [this.redisPort, ...this.apiPorts] = await quietPorts(APIS + 1);
    await this.startRedis();
    await Promise.all([...this.apiPorts.map((_, index) => this.startApi(index)), this.addWorkers()]);
  }

  async startApi(index: number): Promise<void> {
    this.apis[index] = await this.serve(['--role', 'api', '--port', `${this.apiPorts[index]}`], this.shared);
  }

  /** Makes up for those that are gone. */
  async addWorkers(): Promise<void> {
    const missing = Array.from({ length: WORKERS - this.workers.length });
    const started = missing.map(() => this.serve(['--role', 'worker', '--port', '0'], this.shared));
    this.workers.push(...(await Promise.all(started)));
  }

  /** How many sessions each worker has. */
  loads(): Promise<number[]> {
    const loadOf = async ({ said }: Child): Promise<number> =>
      Number(/^highball_live_sessions (\d+)/m.exec(await (await fetch(`${said}/metrics`)).text())?.[1]);
    return Promise.all(this.workers.map(loadOf));
  }

  /** Resolves when the workers have shared the sessions out again. */
  async balanced(): Promise<void> {
    for (; ; await sleep(200)) {
      const loads = await this.loads();
      const share = Math.ceil(loads.reduce((sum, load) => sum + load, 0) / loads.length);
      if (loads.every((load) => load <= share + Math.max(3, share / 10))) return;
    }
  }

  /** It keeps nothing on disk, so it comes up empty. */
  async startRedis(): Promise<void> {
    const command = ['redis-server', '--bind', '127.0.0.1', '--port', `${this.redisPort}`, '--save', ''];
    this.redis = await Child.start([...command, '--dir', this.folder], process.env, /(Ready) to accept/, this.log);
  }

  async killRedis(): Promise<void> {
    await this.redis?.stop('SIGKILL');
  }

  async wipeRedis(): Promise<void> {
    await this.withRedis((redis) => redis.flushall());
  }

  /** Resolves when every session that is running has a job that a worker holds. Games play on for a while without. */
  async queueIsWhole(): Promise<void> {
    for (; this.postgres; await sleep(100)) {
      const held = new Set(await this.withRedis((redis) => redis.lrange('bull:highball-sessions:active', 0, -1)));
      const running = await this.sql<{ id: string }>("SELECT id FROM sessions WHERE status = 'running'");
      if (running.every(({ id }) => held.has(id))) return;
    }
  }

  /** Resolves when it is back. Whoever holds the data folder starts it again. */
  async signalPostgres(signal: NodeJS.Signals): Promise<void> {
    const startedAt = async (): Promise<string | undefined> =>
      (await this.sql<{ at: string }>('SELECT pg_postmaster_start_time()::text AS at').catch(() => [])).at(0)?.at;
    const before = await startedAt();
    process.kill(parseInt(readFileSync(join(this.cluster, 'postmaster.pid'), 'utf8')), signal);
    while ([undefined, before].includes(await startedAt())) await sleep(50);
  }

  async startSingle(): Promise<void> {
    this.single = await this.serve(['--data', this.folder, '--port', `${this.apiPorts[0]}`], {});
    this.databaseUrl = (await lastAddress(this.cluster)) ?? '';
  }

  async stopMany(): Promise<void> {
    for (const group of [this.workers, this.apis]) await Promise.all(group.splice(0).map((child) => child.stop()));
    await Promise.all([this.redis?.stop(), this.postgres?.stop()]);
    this.postgres = undefined;
  }

  async remove(): Promise<void> {
    for (const worker of this.workers) worker.signal('SIGCONT');
    await Promise.all([this.stopMany(), this.single?.stop()]);
    rmSync(this.folder, { recursive: true, force: true });
  }

  async sql<Row extends object>(text: string): Promise<Row[]> {
    const client = new pg.Client(this.databaseUrl).on('error', () => undefined);
    await client.connect();
    return (await client.query<Row>(text).finally(() => client.end())).rows;
  }

  private get shared(): NodeJS.ProcessEnv {
    return { DATABASE_URL: this.databaseUrl, REDIS_URL: `redis://127.0.0.1:${this.redisPort}` };
  }

  private withRedis<Reply>(use: (redis: Redis) => Promise<Reply>): Promise<Reply> {
    const redis = new Redis(this.redisPort, '127.0.0.1');
    return use(redis).finally(() => redis.disconnect());
  }

  private serve(args: string[], settings: NodeJS.ProcessEnv): Promise<Child> {
    const command = [process.execPath, '--import', PRELOAD, join(ROOT, 'bin/highball.js'), 'serve', '--no-rate-limit'];
    const env = {
      ...process.env,
      DATABASE_URL: undefined,
      REDIS_URL: undefined,
      HIGHBALL_LOG_LEVEL: 'info',
      ...settings,
    };
    return Child.start([...command, ...args], env, /^(?:listening|monitoring) on (\S+)/, (line) => this.hear(line));
  }

  private hear(line: string): void {
    this.log(line);
    if (!line.includes('"Handed a session over"')) return;
    const { session, time } = JSON.parse(line) as { session: string; time: number };
    this.handedOver.set(session, time - performance.timeOrigin);
  }
}
