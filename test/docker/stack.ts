import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import pg from 'pg';
import { lastAddress } from '../../apps/cli/src/serve/embedded/cluster.js';
import { freePort } from '../../apps/cli/src/serve/embedded/embedded-postgres.js';
import { Programs } from '../../apps/cli/src/serve/embedded/programs.js';
import { seedDataFolder } from '../rig/data-folder.js';
import { Deployment, query } from '../rig/deployments.js';
import { Launched, ROOT } from '../rig/launch.js';
import { instructions, read, type Service } from './files.js';

/** A container of the compose file, as a process with a port of its own. */
export interface Container {
  process: Launched;
  port: number;
}

/** Docker's part, for a machine without it: runs the compose file's commands, with only their addresses replaced. */
export class Stack extends Deployment {
  api!: Container;
  workers: Container[] = [];
  private readonly image = mkdtempSync(join(tmpdir(), 'highball-image-'));
  private readonly cluster = join(this.folder, 'postgres');
  private readonly ports = { postgres: 0, redis: 0 };
  private programs?: Programs;
  private redis?: Launched;

  constructor(private readonly services: Record<string, Service>) {
    super();
  }

  async start() {
    this.copyLastStage();
    this.ports.postgres = await freePort();
    await this.startPostgres();
    this.ports.redis = await freePort();
    this.redis = this.run(this.services.redis.command);
    await this.redis.prints(/Ready to accept connections/);

    const { api, worker } = this.services;
    const wanted = [api, ...Array(worker.deploy!.replicas).fill(worker)];
    const ports = await Promise.all(wanted.map(freePort));
    [this.api, ...this.workers] = wanted.map((service, index) => this.contain(service, ports[index]));
    await Promise.all(this.workers.map(({ process }) => process.prints(/^worker ready$/m)));
    [, this.url] = await this.api.process.prints(/^listening on (\S+)$/m);
  }

  /** Resolves to the status of a service's health check. */
  check(service: string, container?: Container) {
    const [, ...command] = this.services[service].healthcheck.test;
    return this.run(command, container?.port).exited;
  }

  run(command: string[], port?: number, env: Record<string, string> = {}) {
    const here = (text: string) =>
      text
        .replace(/\b(0\.0\.0\.0|postgres(?=:5432)|redis(?=:6379))\b/, '127.0.0.1')
        .replace(/(?<=^|:)(3000|5432|6379)\b/, (usual) => {
          return `${{ 3000: port, 5432: this.ports.postgres, 6379: this.ports.redis }[usual]}`;
        });
    const [program, ...args] = command.map(here);
    const settings = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, here(value)]));
    return new Launched(program === 'node' ? process.execPath : program, args, { cwd: this.image, env: settings });
  }

  override get log() {
    return [this.api, ...this.workers].map(({ process }) => process.stdout + process.stderr).join('');
  }

  override async remove() {
    await this.stop();
    await Promise.all([this.redis?.stop(), this.programs?.pgCtl(this.cluster, ['stop', '--mode', 'fast'])]);
    rmSync(this.image, { recursive: true });
    await super.remove();
  }

  protected async databaseUrl() {
    const { POSTGRES_USER, POSTGRES_PASSWORD, POSTGRES_DB } = this.services.postgres.environment!;
    const credentials = `${POSTGRES_USER}:${encodeURIComponent(POSTGRES_PASSWORD)}`;
    return `postgresql://${credentials}@127.0.0.1:${this.ports.postgres}/${POSTGRES_DB}`;
  }

  private contain({ command, environment }: Service, port: number): Container {
    const env = { ...Object.fromEntries(instructions('ENV').map((each) => each.split('='))), ...environment };
    const process = this.run([...JSON.parse(instructions('ENTRYPOINT')[0]), ...command], port, env);
    this.running.push(process);
    return { process, port };
  }

  /** The checkout stands in for the earlier stages, and its packages are linked if production needs them. */
  private copyLastStage() {
    const place = (path: string) => {
      mkdirSync(dirname(join(this.image, path)), { recursive: true });
      return join(this.image, path);
    };
    for (const copy of instructions('COPY')) {
      const [from, to] = copy.replace(/^--from=\w+ \/app\//, '').split(' ');
      if (from !== 'node_modules') execFileSync('cp', ['-R', ROOT + from, place(to)]);
      else {
        const { dependencies } = JSON.parse(read('package.json'));
        for (const name of Object.keys(dependencies)) symlinkSync(`${ROOT}${from}/${name}`, place(`${to}/${name}`));
      }
    }
  }

  /** Does what Postgres's image does on its first start. */
  private async startPostgres() {
    const { command, environment } = this.services.postgres;
    const { POSTGRES_USER, POSTGRES_PASSWORD, POSTGRES_DB } = environment!;
    await seedDataFolder(this.folder);
    const programs = await Programs.find(this.cluster, join(this.folder, 'postgres.log'));
    const address = `-c listen_addresses=127.0.0.1 -c port=${this.ports.postgres} -c unix_socket_directories=`;
    await programs.pgCtl(this.cluster, ['start', '-o', `${command.slice(1).join(' ')} ${address}`]);
    this.programs = programs;
    const url = (await lastAddress(this.cluster))!;
    await query(url, `CREATE DATABASE ${POSTGRES_DB}`);
    await query(url, `ALTER ROLE ${POSTGRES_USER} PASSWORD ${pg.escapeLiteral(POSTGRES_PASSWORD)}`);
  }
}
