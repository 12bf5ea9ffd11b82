import { transaction } from "./transaction";

export function databaseAnswers(): Promise<boolean> {
  return transaction("read", "none", () => Promise.resolve(true)).catch(() => false);
}
