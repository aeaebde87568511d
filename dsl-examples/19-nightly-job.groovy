// A job for every night. It says what is new since a run that someone has looked at and accepted. desk.csv is simulated.
//
// Run it once by hand, read the report, and keep that run as the baseline:
//     faircap run 19-nightly-job.groovy && cp output/tonight.json accepted.json
// Then give it to the scheduler. In a crontab, at 02:30 after each weekday:
//     30 2 * * 2-6  cd /srv/risk && faircap run 19-nightly-job.groovy --baseline accepted.json --strict --fail-on-warning >night.log 2>&1 || mail -s "faircap: $?" risk <night.log
//
// It exits with 0 if nothing is new, 3 for a new rejection, alarm, breach or restatement, and 4 for a new warning about the
// feed. Once a finding has been dealt with, or accepted, copy tonight.json over accepted.json again.

def folder = params.folder ? new File(params.folder).absolutePath : 'output'

portfolio {
    pnl params.pnl ?: 'desk.csv'
    groups Macro: ['Rates', 'FX', 'Commodities']
}

allocate using: 'filtered', df: 5, blend: 'auto', window: 250, limits: [Equities: 3_000_000, Macro: 2_500_000, Total: 7_000_000]
backtest window: 250

report "$folder/tonight.html", title: 'Capital, tonight'
// Last, so that it holds every finding.
export "$folder/tonight.json"
