// Numbers as text, the same in every locale.

/** How many digits of a figure the page carries. */
export const MOST_DIGITS = 7;

/** A number to at most so many significant digits; whole parts are never rounded away. */
export function number(value, digits = 5) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) {
    return withMinus(Number(value.toPrecision(digits)).toExponential().replace("+", ""));
  }
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return withMinus(String(rounded));
}

/** Five significant digits with their trailing zeros, so that a column lines up. */
export function padded(value) {
  const isOrdinary = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e4;
  return isOrdinary ? withMinus(value.toPrecision(5)) : number(value);
}

/** A figure and its interval, to the half-width's second digit. */
export function estimate({ value, halfWidth }) {
  const isRoundingOnly = halfWidth <= 1e-12 * Math.abs(value);
  if (halfWidth === undefined || isRoundingOnly) {
    return number(value);
  }
  const decimals = Math.max(0, 1 - exponent(halfWidth));
  const digits = exponent(value) + 1 + decimals;
  return decimals > 8 || (decimals > 0 && digits > MOST_DIGITS)
    ? `${number(value, Math.max(2, Math.min(digits, MOST_DIGITS)))} ± ${number(halfWidth, 2)}`
    : `${withMinus(value.toFixed(decimals))} ± ${halfWidth.toFixed(decimals)}`;
}

export function signedPercent(percent) {
  const size = Math.abs(percent).toFixed(Math.abs(percent) < 100 ? 2 : 0);
  const sign = Number(size) === 0 ? "" : percent < 0 ? "−" : "+";
  return `${sign}${size}%`;
}

/** A paired difference as a share of the baseline: "+4.33% ± 0.02". */
export function change({ percent, percentHalfWidth }) {
  if (percentHalfWidth === undefined) {
    return signedPercent(percent);
  }
  const text = estimate({ value: percent, halfWidth: percentHalfWidth });
  return (percent > 0 ? "+" : "") + text.replace(/ ±|$/, "%$&");
}

/** A paired difference with its interval and, in brackets, its share of the baseline. */
export function difference(figure) {
  return estimate(figure) + (figure.percent === undefined ? "" : ` (${change(figure)})`);
}

export function whole(value) {
  return Math.round(value).toLocaleString("en-US");
}

/** "1 point", "2,000 points". */
export function counted(count, singular, plural = `${singular}s`) {
  return `${whole(count)} ${count === 1 ? singular : plural}`;
}

/** "a, b and c". */
export function listed(texts) {
  return texts.length < 2 ? texts.join("") : `${texts.slice(0, -1).join(", ")} and ${texts.at(-1)}`;
}

/** "12.3%" of a share. */
export function percentage(share) {
  return `${number(100 * share, share < 0.1 ? 2 : 3)}%`;
}

/** Sentences as one text, in which no line ends within "N = 4" or "2.6 ± 0.1". */
export function prose(sentences) {
  return sentences.join(" ").replace(/ ([=±]) /g, "\u00a0$1\u00a0");
}

export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function shortened(text, length) {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}

function exponent(value) {
  return value === 0 ? -Infinity : Math.floor(Math.log10(Math.abs(value)));
}

function withMinus(text) {
  return text.replace(/^-/, "−");
}
