import { afterAll, afterEach, beforeAll, vi } from "vitest";
import { withConnection } from "@/cli/database/connect";
import { disconnect } from "@/lib/db/client";
import { migrate } from "@/lib/db/migrate";
import { emptyDatabase, MIGRATIONS } from "./database";

for (const name of ["SMTP_URL", "GREENROOM_SIGNUP"]) delete process.env[name];

// Each test file has a database of its own.
beforeAll(async () => {
  process.env.DATABASE_URL = await emptyDatabase();
  await withConnection(process.env.DATABASE_URL, (client) => migrate(client, MIGRATIONS));
});
afterEach(() => void vi.unstubAllEnvs());
afterAll(disconnect);
