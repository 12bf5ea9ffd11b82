import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { library } from "../support/records";
import { hasReference, REFERENCE, referenceFile, referenceJson } from "../support/reference";

test.runIf(hasReference)("every reference CSV file imports as its JSON says", async () => {
  const files = readdirSync(`${REFERENCE}/csv`).filter((name) => name.endsWith(".csv"));
  expect(files).not.toEqual([]);
  for (const name of files) {
    const expected = referenceJson(`csv/${name.replace(/csv$/, "json")}`);
    const site = await library();
    await site.type(
      "Row",
      Object.fromEntries(
        Object.keys(expected[0])
          .slice(1)
          .map((key) => [key, "long_text"]),
      ),
    );
    await site.box("In");
    await site.upload("Row", "In", referenceFile(`csv/${name}`));
    const rows = expected.map((row) => Object.values(row).map((value) => value || null));
    expect((await site.rows()).sort(), name).toEqual(rows.sort());
  }
});
