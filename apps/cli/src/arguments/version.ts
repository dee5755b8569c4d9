/** Whether the version is all that is asked for, which needs none of the rest of the command. */
export function asksForVersion(): boolean {
  const [flag, ...others] = process.argv.slice(2);
  return others.length === 0 && (flag === '--version' || flag === '-V');
}
