import { TOKEN_CLOSE_CODES, type Page, type Token } from '@highball/protocol';
import { Addresses } from './addresses.js';
import { HighballError } from './error.js';
import { jsonOf, send, type Call } from './http.js';

const LONGEST_PAGE = 1000;

/** Calls any route as the holder of a token, at whichever of the server's addresses answers. */
export abstract class Caller {
  /** Is told when the server turns the token down, in a reply or on a stream: `unauthenticated` or `suspended`. */
  onTokenRefused?: (error: HighballError) => void;
  protected readonly addresses: Addresses;

  /** Given the addresses of several api processes, it moves to the next when one cannot be reached. */
  constructor(
    url: string | readonly string[],
    public token?: string,
  ) {
    this.addresses = new Addresses(url);
  }

  /** Asks for a token without showing the one in hand, which stays if the answer is no. */
  protected async become<Reply extends Token>(route: string, body: object): Promise<Reply> {
    const reply = await jsonOf<Reply>(await this.sendAs(undefined, 'POST', route, { body }));
    this.token = reply.token;
    return reply;
  }

  protected async all<Item>(route: string, call: Call): Promise<Item[]> {
    const items: Item[] = [];
    let cursor: string | undefined;
    do {
      const query = { ...call.query, limit: LONGEST_PAGE, cursor };
      const page = await this.call<Page<Item>>('GET', route, { ...call, query });
      items.push(...page.items);
      cursor = page.next ?? undefined;
    } while (cursor);
    return items;
  }

  protected async download(method: string, route: string, call: Call): Promise<Uint8Array<ArrayBuffer>> {
    return new Uint8Array(await (await this.send(method, route, call)).arrayBuffer());
  }

  protected async call<Reply>(method: string, route: string, call?: Call): Promise<Reply> {
    return jsonOf<Reply>(await this.send(method, route, call));
  }

  protected send(method: string, route: string, call: Call = {}): Promise<Response> {
    return this.sendAs(this.token, method, route, call);
  }

  private sendAs(token: string | undefined, method: string, route: string, call: Call): Promise<Response> {
    const attempt = (url: string): Promise<Response> => send(method, new URL(`${url}${route}`), token, call);
    return this.addresses.ask(attempt, method === 'GET').catch((error: unknown) => {
      this.notice(error, token);
      throw error;
    });
  }

  /** The refusal of a token that has been given up meanwhile is no news. */
  protected notice(error: unknown, shown: string | undefined): void {
    const isOfToken = error instanceof HighballError && error.code in TOKEN_CLOSE_CODES;
    if (isOfToken && shown !== undefined && shown === this.token) this.onTokenRefused?.(error);
  }
}
