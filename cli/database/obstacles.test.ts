import { writeFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { removeScratch, scratchFolder } from "@/test/support/scratch";
import { withPlainSslMode } from "./connect";
import { versionOf, whyNotStarted } from "./obstacles";

const scratch = scratchFolder();
afterAll(() => removeScratch(scratch));

function program(name: string, text: string) {
  writeFileSync(`${scratch}/${name}`, text, { mode: 0o755 });
  return `${scratch}/${name}`;
}

test("a program whose loader is missing, as on Alpine, is told from one that fails otherwise", () => {
  expect(versionOf(program("fine", "#!/bin/sh\necho 'postgres (PostgreSQL) 18.7'"))).toBe("18");
  expect(() => versionOf(program("musl", "#!/no/such/loader\n"))).toThrow(/needs glibc.*DATABASE_URL/);
  expect(() => versionOf(program("broken", "#!/bin/sh\necho 'no libz' >&2; exit 127"))).toThrow("(no libz)");
});

test("PostgreSQL's refusal of an elevated Windows shell becomes advice", () => {
  const refusal =
    "Execution of PostgreSQL by a user with administrative permissions is not\r\npermitted.\r\n";
  expect(whyNotStarted(refusal, "log")).toContain('without "Run as administrator"');
  expect(whyNotStarted("FATAL:  no space\n", "log")).toMatch(/did not start: FATAL: {2}no space$/);
});

test("an SSL mode is spelled as pg reads it, unless the URL asks for libpq's reading", () => {
  expect(withPlainSslMode("postgres://h/d?sslmode=require&a=b")).toBe(
    "postgres://h/d?sslmode=verify-full&a=b",
  );
  for (const query of ["sslmode=no-verify", "sslmode=require&uselibpqcompat=true"])
    expect(withPlainSslMode(`postgres://h/d?${query}`)).toBe(`postgres://h/d?${query}`);
});
