import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { describeError, log } from "@/lib/common/log";

/**
 * A pool that gives up connections which have gone silent, as after a failover or behind a firewall that
 * drops them. A time limit alone cannot tell such a connection from a slow statement, so after a few
 * seconds without an answer it asks the server, over a new connection, whether the statement is running.
 */

export const CONNECT_TIMEOUT = 10_000;
const ASK_AFTER = 3_000;
/** How long a statement may go unanswered while the server cannot be asked either. */
const UNCONFIRMED = 15_000;
const TOO_MANY_CONNECTIONS = "53300";

const sever = (client: pg.Client): void =>
  void client.connection.stream.destroy(new Error("Connection terminated: the database went silent"));

/** The starts of the statements that the server is running, or null if it does not answer. "" stands for any. */
async function runningStatements(connectionString?: string): Promise<string[] | null> {
  const client = new pg.Client({
    connectionString,
    connectionTimeoutMillis: ASK_AFTER,
    query_timeout: ASK_AFTER,
  });
  client.on("error", () => undefined);
  try {
    await client.connect();
    const { rows } = await client.query<{ query: string }>(
      `SELECT query FROM pg_stat_activity WHERE datname = current_database() AND state IN ('active', 'disabled')`,
    );
    return rows.map(({ query }) => query);
  } catch (error) {
    return (error as pg.DatabaseError).code === TOO_MANY_CONNECTIONS ? [""] : null;
  } finally {
    client.end().catch(() => undefined);
  }
}

export class WatchedPool extends pg.Pool {
  private readonly open = new Set<pg.Client>();
  private readonly idle = new WeakSet<pg.Client>();
  private asking?: Promise<string[] | null>;

  constructor(connectionString: string | undefined, max: number) {
    super({
      connectionString,
      max,
      connectionTimeoutMillis: CONNECT_TIMEOUT,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
    });
    // Without the listeners for errors, a connection that the database drops would end the process.
    this.on("error", (error) => {
      if (!this.ending) log().warn(describeError(error), "lost an idle database connection");
    });
    this.on("connect", (client) => this.watch(client as pg.PoolClient & pg.Client));
    this.on("acquire", (client) => this.idle.delete(client as pg.PoolClient & pg.Client));
    this.on("release", (_error, client) => this.idle.add(client as pg.PoolClient & pg.Client));
  }

  /** Ends the connections. Those that are not back and closed within a moment are cut. */
  async close(): Promise<void> {
    await Promise.race([this.end(), sleep(2_000, undefined, { ref: false })]);
    this.open.forEach(sever);
  }

  /** For when one connection has turned out dead: its neighbours probably are too. */
  dropIdle(): void {
    for (const client of this.open) if (this.idle.has(client)) sever(client);
  }

  private watch(client: pg.Client): void {
    this.open.add(client);
    client.on("error", () => undefined).on("end", () => this.open.delete(client));
    const send = client.query.bind(client) as (query: string | pg.QueryConfig, ...rest: unknown[]) => unknown;
    const query: typeof send = (statement, ...rest) => {
      const answer = send(statement, ...rest);
      if (!(answer instanceof Promise)) return answer;
      let answered = false;
      const text = typeof statement === "string" ? statement : statement.text;
      const timer = setTimeout(() => void this.giveUpIfSilent(client, text, () => answered), ASK_AFTER);
      return answer.finally(() => {
        answered = true;
        clearTimeout(timer);
      });
    };
    Object.assign(client, { query });
  }

  private async giveUpIfSilent(client: pg.Client, text: string, answered: () => boolean): Promise<void> {
    // Nothing is lost by giving up a transaction that has not begun.
    const patience = text.startsWith("BEGIN") ? 0 : UNCONFIRMED;
    let confirmedAt = Date.now() - ASK_AFTER;
    // A statement may be missed once, as it is sent or answered.
    for (let missed = 0; !answered(); await sleep(missed ? 500 : ASK_AFTER, undefined, { ref: false })) {
      const running = await (this.asking ??= runningStatements(this.options.connectionString).finally(
        () => (this.asking = undefined),
      ));
      if (running?.some((start) => text.startsWith(start))) [missed, confirmedAt] = [0, Date.now()];
      else if ((running ? ++missed > 1 : Date.now() - confirmedAt > patience) && !answered()) {
        log().warn("gave up a database connection that went silent");
        this.dropIdle();
        return sever(client);
      }
    }
  }
}
