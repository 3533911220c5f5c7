// A day is a `Date` at midnight UTC, as a date input reads it, so no time zone moves it.
const DAY = 24 * 60 * 60 * 1000;
const FORMAT = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric', timeZone: 'UTC' });

export function today(): Date {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
}

export function addDays(day: Date, count: number): Date {
  return new Date(day.getTime() + count * DAY);
}

export function formatDay(day: Date): string {
  return FORMAT.format(day);
}
