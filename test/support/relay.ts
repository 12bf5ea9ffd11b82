import { once } from "node:events";
import { connect, createServer } from "node:net";

/** Stands in front of a database on loopback, and can swallow all traffic without closing, as a lost host does. */
export async function relayTo(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const target = Number(url.port);
  const pairs = [];
  let deaf = false;
  const server = createServer({ allowHalfOpen: true }, (near) => {
    const far = connect(target, "127.0.0.1");
    for (const socket of [near, far]) socket.on("error", () => {});
    pairs.push([near, far]);
    if (!deaf) near.pipe(far).pipe(near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url.port = String(server.address().port);
  return {
    url: url.href,
    /** Those that are open now, and with `newOnesToo` all that follow. */
    silence({ newOnesToo = false } = {}) {
      deaf = newOnesToo;
      for (const socket of pairs.flat()) socket.unpipe().pause();
    },
    close() {
      for (const socket of pairs.flat()) socket.destroy();
      server.close();
    },
  };
}
