// An insurer's year loss table: a line for each event in 1,000 years. year-losses.csv is simulated.
// Most years have no event and so no line. rows: puts them back; without it, the capital would be overstated.

// Before reinsurance, and after a layer of 15 million above 5 million for each event.
for (amount in ['GrossLoss', 'NetLoss']) {
    portfolio { losses 'year-losses.csv', index: 'Year', by: ['Region', 'Peril'], value: amount, sum: true, rows: 1000 }
    allocate using: 'historical', alpha: 0.01
}
