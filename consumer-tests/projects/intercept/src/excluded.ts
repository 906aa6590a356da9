export function epoch(): Date {
  return new Date(0);
}
