import type { Access } from "@/lib/access/require-role";
import type { Page } from "@/lib/common/paging";

/** What an operation returns to answer with a file. The chunks are made as the client reads them. */
export interface Download {
  fileName: string;
  mediaType: string;
  chunks: AsyncIterable<Uint8Array> | Uint8Array[];
}

/**
 * Reads a long list batch by batch. Each batch passes the guard again in a transaction of its own, so a
 * slow download holds no connection, and breaks off if the reader loses the right.
 */
export async function* everyPage<T>(
  access: Access,
  read: (access: Access, cursor?: string) => Promise<Page<T>>,
): AsyncGenerator<T[]> {
  let cursor: string | undefined;
  do {
    const { data, nextCursor }: Page<T> = await access.again((fresh) => read(fresh, cursor));
    yield data;
    cursor = nextCursor ?? undefined;
  } while (cursor);
}

/** A list that is small enough to be one batch. */
export function once<T>(access: Access, read: (access: Access) => Promise<T[]>): () => AsyncGenerator<T[]> {
  return () => everyPage(access, async (fresh) => ({ data: await read(fresh), nextCursor: null }));
}

export function downloadResponse({ fileName, mediaType, chunks }: Download): Response {
  const source = Array.isArray(chunks) ? chunks.values() : chunks[Symbol.asyncIterator]();
  const body = new ReadableStream<Uint8Array>({
    async pull(stream) {
      const next = await source.next();
      if (next.done) stream.close();
      else stream.enqueue(next.value);
    },
    cancel: async () => void (await source.return?.()),
  });
  const plain = fileName.replace(/[^\w.-]+/g, "_");
  const encoded = encodeURIComponent(fileName).replace(/['()*]/g, "_");
  const disposition = `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
  return new Response(body, {
    headers: { "Cache-Control": "no-store", "Content-Type": mediaType, "Content-Disposition": disposition },
  });
}
