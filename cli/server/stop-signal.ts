/** Resolves when it is time to stop. Further signals are ignored, so that stopping can finish. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => resolve());
    // npm runs scripts through a shell, which may die of a signal without passing it on.
    if (process.env.npm_lifecycle_event) {
      const parent = process.ppid;
      setInterval(() => process.ppid !== parent && resolve(), 200).unref();
    }
  });
}
