/** Seconds, or a string such as `"90s"`, `"30m"`, `"12h"`, `"14d"` or `"2 weeks"`. */
export type Duration = number | string;
