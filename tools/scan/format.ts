// The report of `juc scan` as text.
import { plural, printable } from '../../conformance/report.js';
import type { Care, Place, ScanReport, Use } from './scan.js';

const ROWS_SHOWN = 25;

const CARE: Record<Care, string> = {
  blocking: 'Blocking calls, which need await',
  synchronized: 'synchronized, which needs await',
  becomesAsync: 'Callers that become async through those',
  removeObject: 'remove(Object), which must become removeElement where the elements are numbers',
  longs: '64-bit values, which need bigint',
};

const useRow = ({ member, count, reason }: Use): string =>
  `${String(count).padStart(7)}  ${member}${reason ? `  (${reason})` : ''}`;

function placeRow(care: Care, place: Place): string {
  const causes =
    care === 'synchronized' ? '' : `: ${care === 'becomesAsync' ? 'calls ' : ''}${place.causes.join(', ')}`;
  return `  ${place.class}.${place.method}${causes}`;
}

function share(part: number, whole: number): string {
  return `${part} of ${whole} (${whole === 0 ? 100 : Math.floor((1000 * part) / whole) / 10}%)`;
}

export function formatScan({ classes, methods, totals, members, care }: ScanReport, all: boolean): string {
  const section = (title: string, noun: string, rows: string[]): string[] => {
    const shown = all ? rows : rows.slice(0, ROWS_SHOWN);
    const more = rows.length > shown.length ? [`  and ${rows.length - shown.length} more; --all lists them`] : [];
    return [`${title}: ${rows.length === 0 ? 'none' : plural(rows.length, noun)}`, ...shown, ...more, ''];
  };
  const lines = [
    ...section('Missing from the port', 'member', members.filter(({ present }) => !present).map(useRow)),
    ...section('In the port', 'member', members.filter(({ present }) => present).map(useRow)),
    ...(Object.keys(CARE) as Care[]).flatMap((kind) =>
      section(
        CARE[kind],
        'method',
        care[kind].map((place) => placeRow(kind, place)),
      ),
    ),
    `${classes} ${classes === 1 ? 'class' : 'classes'}, ${plural(methods, 'method')}. The port has ${share(totals.membersPresent, totals.members)} ` +
      `of the members in use, and covers ${share(totals.usesPresent, totals.uses)} of the uses.`,
  ];
  return printable(lines.join('\n'));
}
