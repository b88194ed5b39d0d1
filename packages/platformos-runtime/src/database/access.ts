import { LiquidError } from "@decant/core";
import type { Connection } from "./connection.js";
import type { Database, Turn } from "./database.js";

export interface Transaction {
  commit(): void;
  rollback(): void;
}

/**
 * One request's, test's or job's way to the database. All that it does belongs to its open transaction,
 * and nothing that another does. So it begins and ends transactions in order, never two side by side.
 */
export class Access {
  readonly #database: Database;
  #turn: Turn | undefined;
  #depth = 0;
  readonly #afterCommit = new Set<() => void>();

  constructor(database: Database) {
    this.#database = database;
  }

  async read<T>(work: (connection: Connection) => T): Promise<T> {
    return this.#turn ? work(this.#intact(this.#turn)) : this.#database.read(work);
  }

  /** Does all of the work or, if it throws, none. */
  async write<T>(work: (connection: Connection) => T): Promise<T> {
    const own = this.#turn ? undefined : await this.#database.begin();
    const connection = own?.connection ?? this.#intact(this.#turn as Turn);
    const level = own ? outermost(own) : savepoint(connection);
    let result: T;
    try {
      result = work(connection);
    } catch (error) {
      level.rollback();
      throw error;
    }
    level.commit();
    return result;
  }

  /** If the work throws, all of it is undone. */
  async transaction<T>(work: () => T | Promise<T>): Promise<T> {
    const transaction = await this.begin();
    try {
      const result = await work();
      transaction.commit();
      return result;
    } finally {
      transaction.rollback();
    }
  }

  /** The caller must end it, since until then nobody else can write. */
  async begin(): Promise<Transaction> {
    const outer = this.#turn;
    const turn = outer ?? (await this.#database.begin());
    const level = outer ? savepoint(this.#intact(outer)) : outermost(turn);
    this.#turn = turn;
    const depth = this.#depth++;
    let hasEnded = false;
    const end = (how: keyof Transaction): void => {
      if (hasEnded || this.#turn !== turn) return;
      hasEnded = true;
      this.#depth = depth;
      if (depth > 0) return void level[how]();
      const waiting = [...this.#afterCommit];
      this.#afterCommit.clear();
      this.#turn = undefined;
      level[how]();
      if (how === "commit") for (const notify of waiting) notify();
    };
    return { commit: () => end("commit"), rollback: () => end("rollback") };
  }

  /** Calls the function once others can see what was written so far. */
  afterCommit(notify: () => void): void {
    if (this.#turn) this.#afterCommit.add(notify);
    else notify();
  }

  /** After a fault such as a full disk, SQLite undoes the whole transaction. What follows must not commit alone. */
  #intact({ connection }: Turn): Connection {
    if (connection.isInTransaction) return connection;
    throw new LiquidError("database", "The transaction was undone after an earlier fault of the database");
  }
}

function outermost({ connection, end }: Turn): Transaction {
  const rollback = (): void => {
    try {
      if (connection.isInTransaction) connection.execute("ROLLBACK");
    } finally {
      end();
    }
  };
  return {
    commit() {
      try {
        connection.execute("COMMIT");
      } finally {
        rollback();
      }
    },
    rollback,
  };
}

function savepoint(connection: Connection): Transaction {
  connection.execute("SAVEPOINT level");
  return {
    commit: () => connection.execute("RELEASE level"),
    rollback() {
      if (connection.isInTransaction) connection.execute("ROLLBACK TO level; RELEASE level");
    },
  };
}
