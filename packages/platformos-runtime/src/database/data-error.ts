/** A fault in what a query asked for or gave. Templates get it under `errors`, while any other fault stops the render. */
export class DataError extends Error {
  override readonly name = "DataError";
}
