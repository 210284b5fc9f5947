// What a client needs at run time. Nothing here imports zod, so that a browser's bundle can leave it out.

export const STREAM_PATH = '/v1/stream';

/** Carries a private session's invitation, which must stay out of URLs. */
export const INVITATION_HEADER = 'Highball-Invitation';

/** The most characters in a message between dispatchers. */
export const MAX_MESSAGE_LENGTH = 280;

/** The relief dispatcher's name, wherever a player's id may stand. */
export const RELIEF = 'relief';
