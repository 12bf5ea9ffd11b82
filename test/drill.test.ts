import { expect, test } from "vitest";
import { faultsIn } from "@/drill/ledger";

const group = (id, rest = {}) => ({ id, name: id, roles: ["viewer"], memberIds: ["me"], ...rest });
const entry = (id) => ({ action: "group.created", subject: { id } });

test("the drill notices what is lost or half done, and lets a whole write without an answer pass", () => {
  const groups = [
    group("whole"),
    group("unanswered"),
    group("no role", { roles: [] }),
    group("no member", { memberIds: [] }),
    group("no entry"),
  ];
  const log = ["whole", "unanswered", "no role", "no member", "no group"].map(entry);
  expect(faultsIn({ groups, log }, ["whole", "gone"])).toEqual([
    "Acknowledged but lost: gone",
    "Half done: no role",
    "Half done: no member",
    "Half done: no entry",
    "Logged but not there: no group",
  ]);
});
