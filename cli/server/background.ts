import { setTimeout as sleep } from "node:timers/promises";
import { describeError, log } from "@/lib/common/log";
import { HOUR } from "@/lib/common/time";
import { mailIsSetUp } from "@/lib/mail/outbox";
import { sendMail } from "@/lib/upkeep/mail";
import { purge } from "@/lib/upkeep/purge";

/** Starts the work that no request asks for. Returns the way to stop it. */
export function startBackgroundWork(): () => Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  async function repeat(
    name: string,
    job: (stopping: () => boolean) => Promise<void>,
    pause: number,
  ): Promise<void> {
    while (!signal.aborted) {
      await job(() => signal.aborted).catch((error: unknown) =>
        log().warn({ error: describeError(error) }, `${name} failed`),
      );
      await sleep(pause, undefined, { signal }).catch(() => undefined);
    }
  }
  const jobs = [
    repeat("purging", purge, HOUR),
    ...(mailIsSetUp() ? [repeat("sending mail", sendMail, 1000)] : []),
  ];
  return async () => {
    controller.abort();
    // A mail server that hangs must not hold up the stop. The mail stays in the outbox.
    await Promise.race([Promise.all(jobs), sleep(3000)]);
  };
}
