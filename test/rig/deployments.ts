import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { lastAddress } from '../../apps/cli/src/serve/embedded/cluster.js';
import { freePort, startEmbeddedPostgres } from '../../apps/cli/src/serve/embedded/embedded-postgres.js';
import { seedDataFolder } from './data-folder.js';
import { highball, Launched } from './launch.js';
import { describeWith } from './tools.js';

export interface Options {
  env?: NodeJS.ProcessEnv;
  rateLimit?: boolean;
}

export async function query(url: string, text: string, values: unknown[] = []) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text, values).finally(() => client.end())).rows;
}

/** A whole server, which keeps its address and its data across restarts. */
export abstract class Deployment {
  url = '';
  readonly folder = mkdtempSync(join(tmpdir(), 'highball test '));
  protected running: Launched[] = [];
  private readonly everLaunched: Launched[] = [];

  constructor(protected readonly options: Options = {}) {}

  abstract start(): Promise<void>;
  abstract databaseUrl(): Promise<string>;

  /** Resolves to each process's status. */
  stop(signal: NodeJS.Signals = 'SIGTERM') {
    return Promise.all(this.running.splice(0).map((process) => process.stop(signal)));
  }

  async restart(signal: NodeJS.Signals) {
    const statuses = await this.stop(signal);
    await this.start();
    return statuses;
  }

  async remove() {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  get log() {
    return this.everLaunched.map(({ stdout, stderr }) => stdout + stderr).join('');
  }

  async connect() {
    const client = new pg.Client(await this.databaseUrl());
    await client.connect();
    return client;
  }

  async sql(text: string, values: unknown[] = []) {
    return query(await this.databaseUrl(), text, values);
  }

  protected serve(args: string[], env: NodeJS.ProcessEnv = {}) {
    const limits = this.options.rateLimit ? [] : ['--no-rate-limit'];
    const process = highball(['serve', ...limits, ...args], { ...this.options.env, ...env });
    this.running.push(process);
    this.everLaunched.push(process);
    return process;
  }

  protected async listen(args: string[], env?: NodeJS.ProcessEnv) {
    const port = this.url ? new URL(this.url).port : '0';
    [, this.url] = await this.serve([...args, '--port', port], env).prints(/^listening on (http:\S+)$/m);
  }
}

export class OneProcess extends Deployment {
  async start() {
    await seedDataFolder(this.folder);
    return this.listen(['--data', this.folder]);
  }

  async databaseUrl() {
    return (await lastAddress(join(this.folder, 'postgres')))!;
  }
}

export class ManyProcesses extends Deployment {
  api!: Launched;
  workers: Launched[] = [];
  private postgres?: Awaited<ReturnType<typeof startEmbeddedPostgres>>;
  private redis?: Launched;
  private redisPort = 0;

  async start() {
    await seedDataFolder(this.folder);
    this.postgres ??= await startEmbeddedPostgres(this.folder);
    if (!this.redis) await this.startRedis();
    this.workers = [];
    await Promise.all([this.startApi(), this.addWorker()]);
  }

  startApi() {
    const listening = this.listen(['--role', 'api'], this.env);
    this.api = this.running.at(-1)!;
    return listening;
  }

  async addWorker() {
    const worker = this.serve(['--role', 'worker'], this.env);
    this.workers.push(worker);
    await worker.prints(/^worker ready$/m);
  }

  /** It keeps nothing on disk, so it comes back empty. */
  async restartRedis() {
    await this.redis?.stop('SIGKILL');
    await this.startRedis();
  }

  override async remove() {
    await this.stop();
    await Promise.all([this.redis?.stop(), this.postgres?.stop()]);
    await super.remove();
  }

  async databaseUrl() {
    return this.postgres!.url;
  }

  private get env() {
    return { DATABASE_URL: this.postgres!.url, REDIS_URL: `redis://127.0.0.1:${this.redisPort}` };
  }

  private async startRedis() {
    this.redisPort ||= await freePort();
    const args = ['--bind', '127.0.0.1', '--port', `${this.redisPort}`, '--save', ''];
    this.redis = new Launched('redis-server', args, { cwd: this.folder });
    await this.redis.prints(/Ready to accept connections/);
  }
}

/** Runs a deployment for the tests of the enclosing block. */
export function during<Kind extends Deployment>(make: () => Kind): () => Kind {
  let deployment: Kind;
  beforeAll(() => (deployment = make()).start());
  afterAll(() => deployment.remove());
  return () => deployment;
}

/** Runs the same tests on one process with the embedded database, and on an api and a worker joined by Redis. */
export function onEachDeployment(tests: (server: () => Deployment, isOneProcess: boolean) => void, options?: Options) {
  describe('one process', () =>
    tests(
      during(() => new OneProcess(options)),
      true,
    ));
  describeWith('redis-server', 'api and worker on Redis', () =>
    tests(
      during(() => new ManyProcesses(options)),
      false,
    ),
  );
}
