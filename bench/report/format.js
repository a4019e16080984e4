/** Three significant digits, or more to reach the decimal point. */
export function figure(value) {
  if (value >= 99.95) return Math.round(value).toLocaleString('en')
  return value.toFixed(value >= 9.995 ? 1 : 2)
}

export const times = (ratio) => `${figure(ratio)}x`

/** A Markdown table, padded for the terminal. The first `labels` columns are text and the others numbers. */
export function table(header, rows, labels = 1) {
  const widths = header.map((title, i) => Math.max(4, title.length, ...rows.map((row) => row[i].length)))
  const pad = (cell, i) => (i < labels ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (i < labels ? '-' : ':'))
  return [header, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n')
}

/** A cell for each label. An entrant that did not run has no value. */
export const cells = (labels, values) => labels.map((label) => (label in values ? figure(values[label]) : 'skipped'))
