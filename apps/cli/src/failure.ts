/** Something that the user can put right. It is shown as its message alone, with no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status = 1,
  ) {
    super(message);
  }
}
