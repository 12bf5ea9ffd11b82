import { closeSync, constants, fchownSync, openSync, statSync } from "node:fs";
import { createRequire } from "node:module";

/** Of fs-native-extensions, which is held at 1.5: its 1.6.0 crashes Node 20 as it loads. */
interface Extensions {
  tryLock(fd: number, offset: number, length: number): boolean;
}

/**
 * A lock that the kernel keeps on an open file. It is seen from every container and under every path, stays while its
 * holder is paused, and goes with the last process that has the descriptor, however that ends.
 */
export interface FileLock {
  fd: number;
  /** False where the machine or the file system has no locks, so that holding it proves nothing. */
  enforced: boolean;
}

/** Past anything that is written, because Windows keeps others from reading the bytes that are locked. */
const LOCKED_BYTE = 2 ** 30;

/** Null if someone else holds it. Closing the descriptor releases it. The file is given the same owner as `like`. */
export function tryLock(file: string, like: string): FileLock | null {
  const fd = openSync(file, constants.O_RDWR | constants.O_CREAT | constants.O_NOFOLLOW, 0o600);
  // Otherwise one command under sudo would shut out the account that serves.
  const { uid, gid } = statSync(like);
  if (process.getuid?.() === 0 && uid !== 0) fchownSync(fd, uid, gid);
  try {
    // Loaded late, since it has no build for some machines that can still use an outside database.
    const extensions = createRequire(import.meta.url)("fs-native-extensions") as Extensions;
    if (extensions.tryLock(fd, LOCKED_BYTE, 1)) return { fd, enforced: true };
  } catch (error) {
    // These two are how Windows and SMB say that it is held.
    if (!["EBUSY", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? ""))
      return { fd, enforced: false };
  }
  closeSync(fd);
  return null;
}
