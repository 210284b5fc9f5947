export { createApi, type Api } from './create-api.js';
