// The time that a student has left.
const LAST_MINUTES = 5;

// Rounded down, so that it never promises more than there is.
export function showClock(clock, seconds) {
  const words = clock.dataset;
  const minutes = Math.floor(seconds / 60);
  const isShort = seconds !== null && minutes < LAST_MINUTES;
  const hours = minutes >= 60 ? `${Math.floor(minutes / 60)} ${words.hours ?? "h"} ` : "";
  const rest = isShort ? ` ${seconds % 60} ${words.seconds ?? "s"}` : "";
  clock.textContent = seconds === null ? "" : `${words.left} ${hours}${minutes % 60} ${words.minutes ?? "min"}${rest}`;
  clock.classList.toggle("short", isShort);
}
