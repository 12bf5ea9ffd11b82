import { cpus, totalmem } from "node:os";
import { benchAccess } from "./access";
import { benchLoad } from "./load";
import { benchNeighbours } from "./neighbours";
import { benchOrder } from "./order";
import { benchRecords } from "./records";
import { benchRights } from "./rights";
import { benchScripts } from "./scripts";
import { withSite, type Site } from "./site";
import { benchStage } from "./stage";

const SUITES: Record<string, (site: Site) => Promise<void>> = {
  access: benchAccess,
  rights: benchRights,
  stage: benchStage,
  order: benchOrder,
  records: benchRecords,
  scripts: benchScripts,
  neighbours: benchNeighbours,
  load: benchLoad,
};

/** `npm run bench` runs every suite; `npm run bench -- stage` runs the named ones. Each gets a fresh site. */
export async function main(root: string, names: string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown)
    throw new Error(`There is no suite "${unknown}". There are: ${Object.keys(SUITES).join(", ")}.`);
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
  );
  for (const [name, suite] of Object.entries(SUITES))
    if (names.length === 0 || names.includes(name)) await withSite(root, suite);
}
