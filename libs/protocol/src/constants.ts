// What a client needs at run time. Nothing here imports zod, so that a browser's bundle can leave it out.

export const STREAM_PATH = '/v1/stream';

/** Carries a private session's invitation, which must stay out of URLs. */
export const INVITATION_HEADER = 'Highball-Invitation';

/** The most characters in a message between dispatchers. */
export const MAX_MESSAGE_LENGTH = 280;

/** The relief dispatcher's name, wherever a player's id may stand. */
export const RELIEF = 'relief';

/** The stream's close codes for a token that is no longer good. Connecting again with it is of no use. */
export const TOKEN_CLOSE_CODES = { unauthenticated: 4401, suspended: 4403 } as const;

/** The largest message on the stream, and the largest body but a file. */
export const MAX_MESSAGE_BYTES = 64 * 1024;
