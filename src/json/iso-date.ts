// Times as `toISOString` writes them. An application may have replaced that method or `toJSON`,
// and this arithmetic is several times as fast.

const DAY = 86_400_000;
/** The calendar repeats after 400 years, which are this many days. */
const ERA = 146_097;
/** From 1 March of the year 0 to 1970. Years that begin in March have their leap day last. */
const DAYS_BEFORE_1970 = 719_468;

const DASH = 45;
const COLON = 58;
const [T, DOT, Z] = [84, 46, 90];

/** The character of a number's digit at `place`, a power of ten. */
const digit = (n: number, place: number): number => 48 + (((n / place) | 0) % 10);

export function isoOf(time: number): string {
  const days = Math.floor(time / DAY);
  const era = Math.floor((days + DAYS_BEFORE_1970) / ERA);
  const dayOfEra = (days + DAYS_BEFORE_1970 - era * ERA) | 0;
  const century = ((4 * dayOfEra + 3) / ERA) | 0;
  const dayOfCentury = dayOfEra - 36_524 * century;
  const yearOfCentury = ((4 * dayOfCentury + 3) / 1461) | 0;
  const dayOfYear = dayOfCentury - ((1461 * yearOfCentury) >> 2);
  // From March on, every five months have 153 days.
  const sinceMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - (((153 * sinceMarch + 2) / 5) | 0) + 1;
  const month = ((sinceMarch + 2) % 12) + 1;
  const year = 400 * era + 100 * century + yearOfCentury + (month <= 2 ? 1 : 0);

  const ms = (time - days * DAY) | 0;
  const hour = (ms / 3_600_000) | 0;
  const minute = ((ms / 60_000) | 0) % 60;
  const second = ((ms / 1000) | 0) % 60;
  const y = Math.abs(year);
  // prettier-ignore
  const text = String.fromCharCode(
    digit(y, 1000), digit(y, 100), digit(y, 10), digit(y, 1), DASH,
    digit(month, 10), digit(month, 1), DASH, digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON, digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1), DOT, digit(ms, 100), digit(ms, 10), digit(ms, 1), Z,
  );
  if (year >= 0 && year <= 9999) return text;
  return `${year < 0 ? '-' : '+'}${String.fromCharCode(digit(y, 100_000), digit(y, 10_000))}${text}`;
}

/** The date that `isoOf` wrote, or `undefined` for any other text. */
export function dateOf(text: string): Date | undefined {
  const time = Date.parse(text);
  return !Number.isNaN(time) && isoOf(time) === text ? new Date(time) : undefined;
}
