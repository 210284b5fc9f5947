export abstract class ApiSettings {
  /** How long a player stays present after their last sign of life. */
  abstract readonly graceMs: number;
  abstract readonly rateLimit: boolean;
  /** Web origins besides our own whose pages may call the API. */
  abstract readonly origins: string[];
  abstract readonly bundled: { id: string; path: string }[];
  /** The folder of the built panel. */
  abstract readonly panel: string;
}
