// Bytes as text for a script: five characters to four bytes, where base64 would be 7 % longer.

/** It has no quote, backslash, slash, `<`, `&` or `$`, so no tool that rewrites a page takes it for code. */
const DIGITS =
  "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ!#%()*+,-.:;=>?@[]^_{|}";

/** The first character tells how many bytes were added to fill the last group. @param {Uint8Array} bytes */
export function toText(bytes) {
  const padding = -bytes.length & 3;
  const groups = new DataView(Uint8Array.from([...bytes, ...Array(padding).fill(0)]).buffer);
  let text = String(padding);
  for (let at = 0; at < groups.byteLength; at += 4) {
    for (let place = 4; place >= 0; place--)
      text += DIGITS[Math.floor(groups.getUint32(at) / 85 ** place) % 85];
  }
  return text;
}

/** @param {string} text */
export function toBytes(text) {
  const values = new Uint8Array(128);
  [...DIGITS].forEach((digit, value) => (values[digit.charCodeAt(0)] = value));
  const groups = new DataView(new ArrayBuffer(((text.length - 1) / 5) * 4));
  for (let at = 0, next = 1; at < groups.byteLength; at += 4) {
    let group = 0;
    for (let place = 0; place < 5; place++)
      group = (Math.imul(group, 85) + values[text.charCodeAt(next++)]) | 0;
    groups.setInt32(at, group);
  }
  return new Uint8Array(groups.buffer, 0, groups.byteLength - Number(text[0]));
}
