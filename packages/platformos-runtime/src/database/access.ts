import { LiquidError } from "@decant/core";
import type { Connection } from "./connection.js";
import type { Database, Turn } from "./database.js";

interface Level {
  commit(): void;
  rollback(): void;
}

/**
 * One request's, test's or job's way to the database. All that it does belongs to its open transaction,
 * and nothing that another does. So its transactions nest, and never run side by side.
 */
export class Access {
  readonly #database: Database;
  #turn: Turn | undefined;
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

  /** If the work throws, all of it is undone. Until it ends, nobody else can write. */
  async transaction<T>(work: () => T | Promise<T>): Promise<T> {
    if (this.#turn) return settle(savepoint(this.#intact(this.#turn)), work);
    const turn = await this.#database.begin();
    this.#turn = turn;
    try {
      const result = await settle(outermost(turn), async () => {
        try {
          return await work();
        } finally {
          this.#turn = undefined;
        }
      });
      for (const notify of this.#afterCommit) notify();
      return result;
    } finally {
      this.#afterCommit.clear();
    }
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

async function settle<T>(level: Level, work: () => T | Promise<T>): Promise<T> {
  let result: T;
  try {
    result = await work();
  } catch (error) {
    level.rollback();
    throw error;
  }
  level.commit();
  return result;
}

function outermost({ connection, end }: Turn): Level {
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

function savepoint(connection: Connection): Level {
  connection.execute("SAVEPOINT level");
  return {
    commit: () => connection.execute("RELEASE level"),
    rollback() {
      if (connection.isInTransaction) connection.execute("ROLLBACK TO level; RELEASE level");
    },
  };
}
