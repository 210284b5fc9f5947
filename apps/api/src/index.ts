export { createApi, type Api } from './create-api.js';
export { writeCatalogue } from './scenarios/catalogue.js';
export type { BundledFiles } from './settings.js';
export type { ProxyTrust } from './limits/addresses.js';
