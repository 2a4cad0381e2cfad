// What a call brings into the engine. Each crossing takes time, so there is one for all the answers.

/** As many as an answer can have. */
const MOST_DECIMALS = 18;

const notAnswers = () =>
  new TypeError('answers: give an object such as { heat_mwh: "18.1" }, a Map or URLSearchParams');

/** An object's properties, or else what a `Map`, `URLSearchParams` or `FormData` holds. @param {any} answers @returns {any[]} */
function pairs(answers) {
  if (typeof answers !== "object" || answers === null || Array.isArray(answers)) throw notAnswers();
  const properties = Object.entries(answers);
  return properties.length > 0 ? properties : Array.from(answers);
}

/** What JavaScript prints, but for `1 / 300` and `1e-7`, which are cut to what an answer can hold. @param {number} number */
function numberText(number) {
  const text = String(number);
  return (text.split(".")[1]?.length ?? 0) > MOST_DECIMALS || text.includes("e-")
    ? number.toFixed(MOST_DECIMALS)
    : text;
}

/** @param {string} name @param {unknown} value */
function valueText(name, value) {
  if (typeof value === "number") return numberText(value);
  if (["string", "boolean", "bigint"].includes(typeof value)) return String(value);
  throw Object.assign(new TypeError(`${name}: give a string, a number or a boolean`), {
    field: name,
  });
}

/** No name or value has a null character, so one that does is still refused. @param {string} text */
const ended = (text) => (text.includes("\0") ? text.replaceAll("\0", "\uFFFD") : text) + "\0";

/** Each name and each value, ended by a null character. `undefined` and `null` are no answer. @param {unknown} answers */
export function packAnswers(answers) {
  let packed = "";
  for (const pair of pairs(answers)) {
    if (!Array.isArray(pair) || typeof pair[0] !== "string") throw notAnswers();
    const [name, value] = pair;
    if (value !== undefined && value !== null)
      packed += ended(name) + ended(valueText(name, value));
  }
  return packed;
}

/** Days since 1970 in the caller's time zone. */
export function localDay() {
  const now = new Date();
  return Math.floor((now.getTime() / 60_000 - now.getTimezoneOffset()) / 1440);
}
