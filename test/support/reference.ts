import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/** Data with known right answers, kept outside the project. Its suites run where it is present. */
export const REFERENCE = path.resolve(process.env.GREENROOM_REFERENCE ?? "../shared/reference");

export const hasReference = existsSync(REFERENCE);

export const referenceFile = (name: string) => readFileSync(path.join(REFERENCE, name));

export const referenceJson = (name: string) => JSON.parse(referenceFile(name).toString());
