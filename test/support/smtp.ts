import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";

/** A reply such as "550 No", in the form that smtp-server takes. */
export const smtpRefusal = (reply: string) =>
  Object.assign(new Error(reply.slice(4)), { responseCode: Number(reply.slice(0, 3)) });

/**
 * A real SMTP server on loopback. It knows no mailbox called "nobody". Once it has a mail, it waits
 * for `beforeAccepting`, which can also refuse. Other options are smtp-server's.
 */
export async function smtpServer(port = 0, { beforeAccepting = async (_mail) => {}, ...options } = {}) {
  const [received, passwords] = [[], []];
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth({ username, password }, _session, done) {
      passwords.push(password);
      done(null, { user: username });
    },
    onRcptTo: ({ address }, _session, done) =>
      done(
        address.startsWith("nobody@") ? smtpRefusal(`550 5.1.1 <${address}>: No such mailbox`) : undefined,
      ),
    async onData(stream, { envelope, secure }, done) {
      const mail = await PostalMime.parse(Buffer.concat(await stream.toArray()));
      received.push({ ...mail, secure, recipients: envelope.rcptTo.map(({ address }) => address) });
      beforeAccepting(received.at(-1)).then(() => done(), done);
    },
    ...options,
  });
  // Clients hang up on it on purpose.
  server.on("error", () => undefined);
  await new Promise((resolve) => server.listen(port, "127.0.0.1", resolve));
  const bound = server.server.address().port;
  return {
    port: bound,
    url: `smtp://127.0.0.1:${bound}`,
    passwords,
    to: (address: string) => received.filter(({ recipients }) => recipients.includes(address)),
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
