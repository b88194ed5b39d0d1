// The proleptic Gregorian calendar in plain arithmetic, which is several times as fast as `Date`.

export const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];
export const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

export const DAY = 86_400;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
const DAYS_FROM_YEAR_1_TO_1970 = 719_162;

/** Days since 1970. A day past the end of its month carries over. */
export function epochDay(year: number, month: number, day: number): number {
  const leapDaysUpTo = month > 2 ? year : year - 1;
  const centuries = Math.floor(leapDaysUpTo / 100);
  const leapDays = Math.floor(leapDaysUpTo / 4) - centuries + Math.floor(centuries / 4);
  return (year - 1) * 365 + leapDays + (DAYS_BEFORE_MONTH[month - 1] as number) + day - 1 - DAYS_FROM_YEAR_1_TO_1970;
}

export function yearOf(days: number): number {
  const estimate = 1970 + Math.floor(days / 365.2425);
  if (days < epochDay(estimate, 1, 1)) return estimate - 1;
  return days < epochDay(estimate + 1, 1, 1) ? estimate : estimate + 1;
}

export function monthOf(days: number, year: number): number {
  const estimate = Math.floor((days - epochDay(year, 1, 1)) / 31) + 1;
  return estimate < 12 && days >= epochDay(year, estimate + 1, 1) ? estimate + 1 : estimate;
}

/** The remainder that is never negative. */
export function wrap(value: number, size: number): number {
  return value - Math.floor(value / size) * size;
}
