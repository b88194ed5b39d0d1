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

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const DAYS_IN_400_YEARS = 146_097;
const DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468;

/** It counts years from March, so that the leap day comes last. Within 400 years, all is small integers. */
export function dateOf(days: number): CalendarDate {
  const cycle = Math.floor((days + DAYS_FROM_MARCH_OF_YEAR_0_TO_1970) / DAYS_IN_400_YEARS);
  const inCycle = (days + DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 - cycle * DAYS_IN_400_YEARS) | 0;
  const century = ((4 * inCycle + 3) / DAYS_IN_400_YEARS) | 0;
  const inCentury = inCycle - 36_524 * century;
  const year = ((4 * inCentury + 3) / 1461) | 0;
  const inYear = inCentury - 365 * year - (year >> 2);
  // From March on, each five months have 153 days.
  const month = ((5 * inYear + 2) / 153) | 0;
  return {
    year: 400 * cycle + 100 * century + year + (month < 10 ? 0 : 1),
    month: month < 10 ? month + 3 : month - 9,
    day: inYear - (((153 * month + 2) / 5) | 0) + 1,
  };
}

export function yearOf(days: number): number {
  return dateOf(days).year;
}

/** The remainder that is never negative. */
export function wrap(value: number, size: number): number {
  return value - Math.floor(value / size) * size;
}
