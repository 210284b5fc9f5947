import type { ProxyTrust } from './limits/addresses.js';

/** What comes with the package. */
export interface BundledFiles {
  /** Of the scenarios that can be played. */
  readonly ids: readonly string[];
  /** Those, and the railroads that they share, under the names that `extends` takes. */
  readonly files: ReadonlyMap<string, Uint8Array<ArrayBuffer>>;
}

export abstract class ApiSettings {
  /** How long a player stays present after their last sign of life. */
  abstract readonly graceMs: number;
  /** How long a token lasts after its last use. */
  abstract readonly tokenMs: number;
  abstract readonly rateLimit: boolean;
  abstract readonly trustProxy: ProxyTrust;
  /** Web origins besides our own whose pages may call the API. */
  abstract readonly origins: string[];
  abstract readonly bundled: BundledFiles;
  /** The file in which the build has listed the bundled scenarios. */
  abstract readonly catalogue: string;
  /** The folder of the built panel. */
  abstract readonly panel: string;
}
