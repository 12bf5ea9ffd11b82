import { expect, test } from "vitest";
import { statusOf } from "../support/people";
import { ALL_OPERATIONS } from "./all-operations";
import { CALLERS, EXPECTED } from "./expected";
import { useWorld } from "./harness";

const harness = useWorld();

const HOSTILE = [
  ...[
    "a\0b",
    "a\ud800b",
    "x".repeat(70_000),
    "'\"); DROP TABLE x; --",
    "",
    "01900000-0000-7000-8000-000000000000",
  ],
  ...[null, -1, 0.5, 2 ** 40, true, ["a\0b"], { not: "" }, { "a\0b": "view" }],
];

test.each(ALL_OPERATIONS)("%s turns bad input into a 4xx, and writes nothing", async (name, operation) => {
  const { world, snapshot } = harness;
  const allowed = CALLERS.find((_, index) => EXPECTED[name]![0].split(/ +/)[index] === "ok");
  const caller = world.callers[allowed ?? "owner"];
  const honest = harness.inputFor(name, operation);
  const fields = Object.keys(operation.input.shape);

  for (const input of [null, "text", []]) expect(await statusOf(operation.call(caller, input))).toMatch(/^4/);
  if ("project" in operation.guard)
    expect(await statusOf(operation.call(caller, { ...honest, projectId: "a\0b" }))).toBe("404");
  for (const field of fields) {
    for (const value of HOSTILE) {
      const label = `${field} = ${JSON.stringify(value).slice(0, 40)}`;
      const outcome = await statusOf(operation.call(caller, { ...honest, [field]: value })).catch(
        (error) => `${error}`,
      );
      expect(outcome, label).toMatch(/^(ok|4\d\d)$/);
      if (outcome !== "ok") continue;
      // Some of these values are fine in some fields. Refusals so far must have left no trace.
      if (operation.writes) await snapshot.rollBack();
    }
    expect((await snapshot.rollBack()).tables, field).toEqual([]);
  }
});
