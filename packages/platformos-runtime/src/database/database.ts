import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { LiquidError } from "@decant/core";
import { Connection, isBusy } from "./connection.js";
import { prepareFormat } from "./format.js";
import { sql } from "./sql.js";

/** How long work waits for another's transaction to end, in milliseconds. */
const PATIENCE = 30_000;

interface Opened {
  readonly writer: Connection;
  /** Sees only what is committed. A database in memory has no second connection. */
  readonly reader: Connection | undefined;
  readonly secret: string;
}

/** The right to use the writing connection, which one caller has at a time. */
export interface Turn {
  readonly connection: Connection;
  end(): void;
}

/** The SQLite file, opened on first use. Work reaches it through an `Access`. */
export class Database {
  readonly #file: string | undefined;
  readonly #onOpen: (connection: Connection) => void;
  #opened: Promise<Opened> | undefined;
  #isClosed = false;
  #isTaken = false;
  readonly #waiting = new Set<() => void>();

  /** Without a file, it lives in memory. `onOpen` may be called again if another process was in its way. */
  constructor(file: string | undefined, onOpen: (connection: Connection) => void) {
    this.#file = file;
    this.#onOpen = onOpen;
  }

  async secret(): Promise<string> {
    return (await this.#open()).secret;
  }

  /** Reads what is committed. */
  async read<T>(work: (connection: Connection) => T): Promise<T> {
    const { reader } = await this.#open();
    if (reader) return patiently(() => work(reader));
    const turn = await this.#takeTurn();
    try {
      return work(turn.connection);
    } finally {
      turn.end();
    }
  }

  /** Begins a transaction, once the others of this process and of other processes have ended. */
  async begin(): Promise<Turn> {
    const turn = await this.#takeTurn();
    try {
      await patiently(() => turn.connection.execute("BEGIN IMMEDIATE"));
      return turn;
    } catch (error) {
      turn.end();
      throw error;
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const opened = await this.#opened?.catch(() => undefined);
    opened?.reader?.close();
    opened?.writer.close();
  }

  async #takeTurn(): Promise<Turn> {
    const { writer } = await this.#open();
    if (this.#isTaken) await this.#waitInLine();
    this.#isTaken = true;
    const end = (): void => {
      const [next] = this.#waiting;
      if (next) next();
      else this.#isTaken = false;
    };
    return { connection: writer, end };
  }

  #waitInLine(): Promise<void> {
    return new Promise((resolve, reject) => {
      const admit = (): void => {
        this.#waiting.delete(admit);
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(() => {
        this.#waiting.delete(admit);
        reject(tooBusy());
      }, PATIENCE);
      this.#waiting.add(admit);
    });
  }

  #open(): Promise<Opened> {
    if (this.#isClosed) return Promise.reject(new LiquidError("database", "The database is closed"));
    this.#opened ??= this.#connect().catch((error: unknown) => {
      this.#opened = undefined;
      if (error instanceof LiquidError) throw error;
      const reason = `Cannot open the database ${this.#file ?? "in memory"}: ${(error as Error).message}`;
      throw new LiquidError("database", reason, { cause: error });
    });
    return this.#opened;
  }

  async #connect(): Promise<Opened> {
    const file = this.#file;
    if (file !== undefined) mkdirSync(dirname(file), { recursive: true });
    const writer = await Connection.open(file);
    try {
      const secret = await patiently(() => {
        prepareFormat(writer, file ?? "");
        this.#onOpen(writer);
        return (writer.first(sql`SELECT text FROM settings WHERE key = 'secret'`) as { text: string }).text;
      });
      return { writer, secret, reader: file === undefined ? undefined : await Connection.open(file) };
    } catch (error) {
      writer.close();
      throw error;
    }
  }
}

/** Tries again while another process holds the lock, and lets this one serve its other requests meanwhile. */
async function patiently<T>(work: () => T): Promise<T> {
  const deadline = performance.now() + PATIENCE;
  for (let pause = 1; ; pause = Math.min(2 * pause, 16)) {
    try {
      return work();
    } catch (error) {
      if (!isBusy(error)) throw error;
      if (performance.now() > deadline) throw tooBusy();
    }
    await sleep(pause * (0.5 + Math.random()));
  }
}

function tooBusy(): LiquidError {
  return new LiquidError("database-busy", `Another transaction has held the database for ${PATIENCE / 1000} seconds`, {
    hint: "Move slow work, such as API calls, out of the transaction tag.",
  });
}
