// PGlite has one session. Its own socket server lets clients take turns by the message, which mixes up their queries.
// Here a client keeps the session until that is idle again.
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { PGlite } from "@electric-sql/pglite";

const IDLE = Buffer.from("Z\0\0\0\x05I");
const SYNC = Buffer.from("S\0\0\0\x04");
const TERMINATE = "X".charCodeAt(0);

/** Each message has its length, after a byte for its type in all but the first. */
async function* messagesFrom(socket: Socket) {
  let [held, start] = [Buffer.alloc(0), 0];
  for await (const chunk of socket) {
    held = Buffer.concat([held, chunk]);
    while (held.length >= start + 4 && held.length >= start + held.readInt32BE(start)) {
      const end = start + held.readInt32BE(start);
      if (held[0] === TERMINATE) return;
      yield held.subarray(0, end);
      [held, start] = [held.subarray(end), 1];
    }
  }
}

/** It lies in PGlite's own folder, so that another version never meets it. */
const EMPTY = new URL("../../node_modules/@electric-sql/pglite/.cache/empty.tar", import.meta.url);

/** Making a database takes three times as long as loading one, so the first is kept for the others. */
async function emptyDatabase() {
  if (existsSync(EMPTY)) return PGlite.create({ loadDataDir: new Blob([readFileSync(EMPTY)]) });
  const db = await PGlite.create();
  const draft = new URL(`${process.pid}.tar`, EMPTY);
  mkdirSync(new URL(".", EMPTY), { recursive: true });
  writeFileSync(draft, Buffer.from(await (await db.dumpDataDir("none")).arrayBuffer()));
  renameSync(draft, EMPTY);
  return db;
}

export async function servePglite() {
  const db = await emptyDatabase();
  let queue = Promise.resolve();
  const takeSession = () =>
    new Promise<() => void>((give) => {
      queue = queue.then(() => new Promise((release) => give(release)));
    });

  async function serve(socket: Socket) {
    let release: (() => void) | undefined;
    try {
      for await (const message of messagesFrom(socket)) {
        release ??= await takeSession();
        const answer = Buffer.from(await db.execProtocolRaw(new Uint8Array(message)));
        socket.write(answer);
        if (answer.subarray(-IDLE.length).equals(IDLE)) release = void release();
      }
    } finally {
      if (release)
        await db
          .execProtocolRaw(SYNC)
          .then(() => db.exec("ROLLBACK"))
          .finally(release);
    }
  }

  const server = createServer({ noDelay: true }, (socket) => {
    socket.on("error", () => {});
    serve(socket).catch(() => socket.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `postgres://postgres:stand-in-password@127.0.0.1:${server.address().port}/postgres`,
    async stop() {
      server.close();
      await takeSession();
      await db.close();
    },
  };
}
