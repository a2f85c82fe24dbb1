import { formatFuzzReport, type FuzzReport } from './fuzz/report.js';
import { formatReport, type CheckReport } from './report.js';

/** For a test: throws an Error whose message is the readable report, if that holds a difference. */
export function assertAgrees(report: CheckReport | FuzzReport): void {
  if (!report.ok) throw new Error('seed' in report ? formatFuzzReport(report) : formatReport(report));
}
