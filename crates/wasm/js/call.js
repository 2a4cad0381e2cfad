// What a call brings into the engine. Each crossing takes time, so there is one for all the answers.

/** The engine refuses an answer with more decimals than this. */
const MOST_DECIMALS = 18;

const notAnswers = () =>
  new TypeError('answers: give an object such as { heat_mwh: "18.1" }, a Map or URLSearchParams');

/**
 * Writes a number as JavaScript does, except that one like `1 / 300` or `1e-7` is cut to the
 * decimals that an answer can have.
 * @param {number} number
 */
function numberText(number) {
  const text = String(number);
  const point = text.indexOf(".");
  const decimals = point < 0 ? 0 : text.length - point - 1;
  return decimals > MOST_DECIMALS || text.includes("e-") ? number.toFixed(MOST_DECIMALS) : text;
}

/** @param {string} name @param {unknown} value */
function valueText(name, value) {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberText(value);
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  throw Object.assign(new TypeError(`${name}: give a string, a number or a boolean`), {
    field: name,
  });
}

/**
 * Ends a text with a null character. One inside the text is replaced, so that the engine refuses
 * the answer and does not read it as two.
 * @param {string} text
 */
const ended = (text) => (text.includes("\0") ? text.replaceAll("\0", "\uFFFD") : text) + "\0";

/**
 * `undefined` and `null` count as no answer.
 * @param {string} name
 * @param {unknown} value
 */
const packAnswer = (name, value) =>
  value === undefined || value === null ? "" : ended(name) + ended(valueText(name, value));

/**
 * Joins the names and values into one text. They are an object's properties, or else what a `Map`,
 * `URLSearchParams` or `FormData` holds.
 * @param {any} answers
 */
export function packAnswers(answers) {
  if (typeof answers !== "object" || answers === null || Array.isArray(answers)) throw notAnswers();
  let packed = "";
  const names = Object.keys(answers);
  if (names.length > 0) {
    for (const name of names) packed += packAnswer(name, answers[name]);
    return packed;
  }
  for (const pair of Array.from(answers)) {
    if (!Array.isArray(pair) || typeof pair[0] !== "string") throw notAnswers();
    packed += packAnswer(pair[0], pair[1]);
  }
  return packed;
}

/** Returns the number of days since 1970 in the caller's time zone. */
export function localDay() {
  const now = new Date();
  return Math.floor((now.getTime() / 60_000 - now.getTimezoneOffset()) / 1440);
}
