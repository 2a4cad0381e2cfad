// Writes bytes as text for a script, with five characters for every four bytes. Base64 would be
// 7 % longer.

/**
 * There is no quote, backslash, slash, `<`, `&` or `$` among these, so no tool that rewrites a
 * page takes the text for code.
 */
const DIGITS =
  "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ!#%()*+,-.:;=>?@[]^_{|}";

/**
 * The text's first character tells how many bytes were added to fill the last group of four.
 * @param {Uint8Array} bytes
 */
export function toText(bytes) {
  const padding = (4 - (bytes.length % 4)) % 4;
  const padded = new Uint8Array(bytes.length + padding);
  padded.set(bytes);
  const groups = new DataView(padded.buffer);
  const codes = new Uint8Array((padded.length / 4) * 5);
  for (let index = 0; index < padded.length / 4; index++) {
    let rest = groups.getUint32(index * 4);
    for (let digit = 4; digit >= 0; digit--) {
      codes[index * 5 + digit] = DIGITS.charCodeAt(rest % 85);
      rest = Math.floor(rest / 85);
    }
  }
  return padding + new TextDecoder().decode(codes);
}

/** @param {string} text */
export function toBytes(text) {
  const values = new Uint8Array(128);
  [...DIGITS].forEach((digit, value) => (values[digit.charCodeAt(0)] = value));
  const groups = new DataView(new ArrayBuffer(((text.length - 1) / 5) * 4));
  let next = 1;
  for (let offset = 0; offset < groups.byteLength; offset += 4) {
    let group = 0;
    // The arithmetic stays within 32 bits, where a browser does it fastest.
    for (let digit = 0; digit < 5; digit++)
      group = (Math.imul(group, 85) + values[text.charCodeAt(next++)]) | 0;
    groups.setInt32(offset, group);
  }
  const padding = Number(text[0]);
  return new Uint8Array(groups.buffer, 0, groups.byteLength - padding);
}
