import pg from "pg";

/** A connection as the account that the URL names, which owns the tables. The app's queries never use one. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 8_000 });
  // A query that is under way fails by itself; without a listener, the process would end too.
  client.on("error", () => undefined);
  await client.connect();
  return client;
}

export async function withConnection<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await connect(url).catch((cause: Error & { code?: string }) => {
    const where = URL.canParse(url) ? ` at ${new URL(url).host}` : "";
    throw new Error(
      `Cannot reach the database${where} (${cause.message || cause.code}). Check DATABASE_URL.`,
      { cause },
    );
  });
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
