import { UsageError } from "../exit.js";

const DAYS_IN = { hour: 1 / 24, day: 1, week: 7, month: 365.25 / 12, year: 365.25 };
const ISO_DATE = /^\d{4}(-\d\d(-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)? ?(Z|[-+]\d\d:?\d\d)?)?)?)?$/;
const AGE = /^(\d{1,4})[ .]?(hour|day|week|month|year)s?([ .]ago)?$/i;

/** git itself reads any text as some date, so that a typing error would silently mine nothing. */
export function parseSince(text: string, now: Date): Date {
  const [, amount, unit] = AGE.exec(text.trim()) ?? [];
  if (unit)
    return new Date(now.getTime() - Number(amount) * DAYS_IN[unit.toLowerCase() as keyof typeof DAYS_IN] * 86_400_000);
  if (ISO_DATE.test(text.trim()) && !Number.isNaN(Date.parse(text.trim()))) return new Date(text.trim());
  throw new UsageError(`--since takes a date such as 2024-01-31 or an age such as "2 years ago", not "${text}".`);
}
