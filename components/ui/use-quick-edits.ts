"use client";

import { useRouter } from "next/navigation";
import { startTransition, useRef, useState } from "react";
import { toast } from "sonner";
import type { ActionResult } from "@/lib/operation/action-types";
import { attempt } from "./use-submit";

interface Edit<Value> {
  key: string;
  value: Value;
}

interface QuickEdits<Value> {
  /** What to show in place of the server's values. */
  edits: ReadonlyMap<string, Value>;
  edit(key: string, value: Value, send: () => Promise<ActionResult<unknown>>, done: string): void;
  /** For a change made in another way, which brings the page up to date itself. */
  forget(): void;
}

/**
 * Taps that show at once, and roll back with a message if they are refused. Next sends actions in
 * order. The page is loaded afresh only after a pause, rather than after every tap.
 */
export function useQuickEdits<Value>(): QuickEdits<Value> {
  const [log, setLog] = useState<Edit<Value>[]>([]);
  const accepted = useRef(new Set<Edit<Value>>());
  const pause = useRef<number>(undefined);
  const router = useRouter();

  function forget(): void {
    const settled = accepted.current;
    accepted.current = new Set();
    setLog((all) => all.filter((entry) => !settled.has(entry)));
  }

  async function edit(
    entry: Edit<Value>,
    send: () => Promise<ActionResult<unknown>>,
    done: string,
  ): Promise<void> {
    clearTimeout(pause.current);
    setLog((all) => [...all, entry]);
    const result = await attempt(send);
    if (result.ok) {
      accepted.current.add(entry);
      toast.success(done, { id: "quick-edit" });
    } else {
      setLog((all) => all.filter((other) => other !== entry));
      toast.error(`That was undone. ${result.error.message}`, { duration: 8000 });
      if (result.error.code === "unavailable") return;
    }
    clearTimeout(pause.current);
    pause.current = window.setTimeout(
      () =>
        startTransition(() => {
          router.refresh();
          forget();
        }),
      1500,
    );
  }

  return {
    edits: new Map(log.map(({ key, value }) => [key, value])),
    edit: (key, value, send, done) => void edit({ key, value }, send, done),
    forget,
  };
}
