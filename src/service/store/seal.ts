import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";

const CIPHER = "aes-256-gcm";
const BYTES = { key: 32, nonce: 12, tag: 16 };

type Purpose = "tokens" | "install state" | "context";

/** A key of its own for each use of `SECRET_KEY`. Stored tokens depend on `purpose`, so it must not change. */
export function deriveKey(secret: string, purpose: Purpose): Buffer {
  return Buffer.from(hkdfSync("sha256", secret, "stoichbot", purpose, BYTES.key));
}

/** Encrypts a record for its owner, so that it can be neither read nor moved to another owner. */
export class Seal {
  private readonly key: Buffer;

  constructor(secret: string, purpose: Purpose = "tokens") {
    this.key = deriveKey(secret, purpose);
  }

  /** The nonce, the tag and the encrypted text, in base64. */
  close(owner: string, text: string): string {
    const nonce = randomBytes(BYTES.nonce);
    const cipher = createCipheriv(CIPHER, this.key, nonce).setAAD(Buffer.from(owner));
    const encrypted = Buffer.concat([cipher.update(text), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), encrypted]).toString("base64");
  }

  /** `undefined` if it was closed with another key, or for another owner, or was changed. */
  open(owner: string, sealed: string): string | undefined {
    const bytes = Buffer.from(sealed, "base64");
    const start = BYTES.nonce + BYTES.tag;
    try {
      const nonce = bytes.subarray(0, BYTES.nonce);
      const decipher = createDecipheriv(CIPHER, this.key, nonce, { authTagLength: BYTES.tag })
        .setAAD(Buffer.from(owner))
        .setAuthTag(bytes.subarray(BYTES.nonce, start));
      return Buffer.concat([decipher.update(bytes.subarray(start)), decipher.final()]).toString();
    } catch {
      return undefined;
    }
  }
}
