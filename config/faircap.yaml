# faircap's settings. Every line shows the built-in value; take away its "# " to change it.
# A file named with --config is laid over this one.

# defaults:                    # what a verb uses when the study does not say
#   estimator: nonparametric
#   alpha: 0.05
#   window: 250
#   levels: published          # or literal
#   trials: 100000
#   seed: 1
#   show: 30                   # the most constituents in a terminal table: a number, all or none

# plugins: []                  # further folders of estimators, relative to this file

# limits:                      # past these, a data file is refused
#   fileBytes: 8589934592
#   unpackedBytes: 8589934592
#   columns: 1000000
#   cellLength: 10000

# threads: 2                   # without it, one for each processor; no result depends on it
