import "server-only";
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { describeError, log } from "@/lib/common/log";
import { settings } from "@/lib/common/settings";
import { PrismaClient } from "./generated/client";

interface Connections {
  prisma: PrismaClient;
  pool: pg.Pool;
  /** For rate limits, which are counted beside a transaction and must not wait for its pool. */
  sidePool: pg.Pool;
}

// Next evaluates this module once for each of its layers; they share one set of connections.
const shared = globalThis as { greenroomConnections?: Connections };

function openPool(max: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString: settings().DATABASE_URL,
    max,
    connectionTimeoutMillis: 10_000,
  });
  // Without these listeners, a connection that the database drops would end the process.
  pool.on("error", (error) => log().warn(describeError(error), "lost an idle database connection"));
  pool.on("connect", (client) => client.on("error", () => undefined));
  return pool;
}

export function connections(): Connections {
  if (!shared.greenroomConnections) {
    const pool = openPool(settings().GREENROOM_POOL_SIZE);
    const prisma = new PrismaClient({ adapter: new PrismaPg(pool), errorFormat: "minimal" });
    shared.greenroomConnections = { prisma, pool, sidePool: openPool(2) };
  }
  return shared.greenroomConnections;
}

export async function disconnect(): Promise<void> {
  const open = shared.greenroomConnections;
  shared.greenroomConnections = undefined;
  await open?.prisma.$disconnect();
  await Promise.all([open?.pool.end(), open?.sidePool.end()]);
}
