/** Lets work with the same key run one piece at a time, in the order asked, within this process. */
export class Turns {
  private readonly last: Map<string, Promise<unknown>> = new Map();

  async take<T>(key: string, work: () => Promise<T>): Promise<T> {
    const turn =
      this.last
        .get(key)
        ?.catch(() => undefined)
        .then(() => work()) ?? work();
    this.last.set(key, turn);
    try {
      return await turn;
    } finally {
      if (this.last.get(key) === turn) this.last.delete(key);
    }
  }
}
