import {
  STREAM_PATH,
  type Account,
  type Ack,
  type Command,
  type CommandId,
  type GameRecord,
  type Layout,
  type Leaderboard,
  type LeaderboardQuery,
  type NewSessionInput,
  type Page,
  type Player,
  type ScenarioDetail,
  type ScenarioQuery,
  type ScenarioSummary,
  type Session,
  type SessionQuery,
  type SessionSummary,
  type Snapshot,
  type Token,
  type Visibility,
} from '@highball/protocol';
import { HighballError } from './error.js';
import { path, send, type Call } from './http.js';
import { delayBefore, mayPass, newCommandId } from './retry.js';
import { SessionStream } from './session-stream.js';
import { socketClass } from './socket.js';

/** About half a minute of trying. */
const COMMAND_ATTEMPTS = 15;

/** One player's, or one watcher's, way in to a server. Every refusal is thrown as a `HighballError`. */
export class Client {
  private readonly url: string;

  constructor(
    url: string,
    public token?: string,
  ) {
    this.url = url.replace(/\/+$/, '');
  }

  /** Makes an account, and acts as it from now on. */
  async signUp(name: string, password: string): Promise<Account> {
    this.token = undefined;
    const account = await this.call<Account>('POST', '/v1/accounts', { body: { name, password } });
    this.token = account.token;
    return account;
  }

  async signIn(name: string, password: string): Promise<void> {
    this.token = undefined;
    this.token = (await this.call<Token>('POST', '/v1/tokens', { body: { name, password } })).token;
  }

  me(): Promise<Player> {
    return this.call('GET', '/v1/accounts/me');
  }

  scenarios(query?: Partial<ScenarioQuery>): Promise<Page<ScenarioSummary>> {
    return this.call('GET', '/v1/scenarios', { query });
  }

  scenario(id: string, version?: number): Promise<ScenarioDetail> {
    return this.call('GET', path`/v1/scenarios/${id}`, { query: { version } });
  }

  async scenarioSource(id: string, version?: number): Promise<string> {
    return (await this.send('GET', path`/v1/scenarios/${id}/source`, { query: { version } })).text();
  }

  scenarioLayout(id: string, version?: number): Promise<Layout> {
    return this.call('GET', path`/v1/scenarios/${id}/layout`, { query: { version } });
  }

  /** Takes a file's text, or a document. */
  createScenario(scenario: string | object, visibility?: Visibility): Promise<ScenarioSummary> {
    return this.call('POST', '/v1/scenarios', { body: scenario, query: { visibility } });
  }

  /** `ifVersion` is the version that was edited. If there is a newer one by now, this is refused. */
  reviseScenario(id: string, ifVersion: number, scenario: string | object): Promise<ScenarioSummary> {
    return this.call('PUT', path`/v1/scenarios/${id}`, { body: scenario, ifVersion });
  }

  setScenarioVisibility(id: string, visibility: Visibility): Promise<ScenarioSummary> {
    return this.call('PATCH', path`/v1/scenarios/${id}`, { body: { visibility } });
  }

  async deleteScenario(id: string): Promise<void> {
    await this.send('DELETE', path`/v1/scenarios/${id}`);
  }

  leaderboard(scenario: string, query?: Partial<LeaderboardQuery>): Promise<Leaderboard> {
    return this.call('GET', path`/v1/scenarios/${scenario}/leaderboard`, { query });
  }

  sessions(query?: Partial<SessionQuery>): Promise<Page<SessionSummary>> {
    return this.call('GET', '/v1/sessions', { query });
  }

  createSession(request: NewSessionInput): Promise<Session> {
    return this.call('POST', '/v1/sessions', { body: request });
  }

  session(id: string, invitation?: string): Promise<Session> {
    return this.call('GET', path`/v1/sessions/${id}`, { invitation });
  }

  takePosition(session: string, position: string, invitation?: string): Promise<Session> {
    return this.call('PUT', path`/v1/sessions/${session}/positions/${position}`, { body: { invitation } });
  }

  leavePosition(session: string, position: string): Promise<Session> {
    return this.call('DELETE', path`/v1/sessions/${session}/positions/${position}`);
  }

  start(session: string): Promise<Session> {
    return this.call('POST', path`/v1/sessions/${session}/start`);
  }

  pause(session: string): Promise<Session> {
    return this.call('POST', path`/v1/sessions/${session}/pause`);
  }

  resume(session: string): Promise<Session> {
    return this.call('POST', path`/v1/sessions/${session}/resume`);
  }

  setSpeed(session: string, speed: number): Promise<Session> {
    return this.call('PATCH', path`/v1/sessions/${session}`, { body: { speed } });
  }

  end(session: string): Promise<Session> {
    return this.call('POST', path`/v1/sessions/${session}/end`);
  }

  view(session: string, invitation?: string): Promise<Snapshot> {
    return this.call('GET', path`/v1/sessions/${session}/view`, { invitation });
  }

  layout(session: string, invitation?: string): Promise<Layout> {
    return this.call('GET', path`/v1/sessions/${session}/layout`, { invitation });
  }

  record(session: string, invitation?: string): Promise<GameRecord> {
    return this.call('GET', path`/v1/sessions/${session}/record`, { invitation });
  }

  /** Gives a command over HTTP, and gives it again under the same id while the server is away. */
  async command(session: string, command: Command, id: CommandId = newCommandId()): Promise<Ack> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.call<Ack>('POST', path`/v1/sessions/${session}/commands`, { body: { id, command } });
      } catch (error) {
        if (!(error instanceof HighballError && mayPass(error.code)) || attempt === COMMAND_ATTEMPTS) throw error;
        await new Promise((resolve) => setTimeout(resolve, delayBefore(attempt)));
      }
    }
  }

  /** Opens a session's stream, and resolves once it has the view. */
  async join(session: string, invitation?: string): Promise<SessionStream> {
    const Socket = await socketClass();
    const url = `${this.url.replace(/^http/, 'ws')}${STREAM_PATH}`;
    return SessionStream.open(() => new Socket(url), { session, token: this.token, invitation });
  }

  private async call<Reply>(method: string, route: string, call?: Call): Promise<Reply> {
    return (await (await this.send(method, route, call)).json()) as Reply;
  }

  private send(method: string, route: string, call: Call = {}): Promise<Response> {
    return send(method, new URL(`${this.url}${route}`), this.token, call);
  }
}
