/** A request that gets an error page. Its message is shown to the visitor. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message = '',
  ) {
    super(message);
  }
}
