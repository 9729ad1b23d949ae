import type { TestResult } from './test.js';
import { markup } from '../../base/text/markup.js';

/** XML 1.0 cannot hold most control characters, even escaped. */
const legal = (text: string): string => text.replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');

/** The results in the XML of JUnit, which CI services read. */
export function junitReport(name: string, results: TestResult[]): string {
  const failures = results.filter(({ status }) => status === 'failed').length;
  const time = results.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  const counts = markup`name="${name}" tests="${results.length}" failures="${failures}" errors="0" time="${time}"`;
  const cases = results.map((result) => {
    const { boot, seconds, message, output, console } = result;
    const place = `${name}.${boot ? 'board' : 'programs'}`;
    const parts = [
      message !== undefined && markup`      <failure message="${legal(message)}">${legal(output)}</failure>\n`,
      message === undefined && output !== '' && markup`      <system-out>${legal(output)}</system-out>\n`,
      console !== undefined && markup`      <system-err>${legal(console)}</system-err>\n`,
    ];
    return markup`    <testcase classname="${place}" name="${legal(result.name)}" time="${seconds.toFixed(3)}">\n${parts}    </testcase>\n`;
  });
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${counts}>
  <testsuite ${counts}>
${cases}  </testsuite>
</testsuites>
`.text;
}
