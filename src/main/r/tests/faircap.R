library(faircap)

prices <- unclass(EuStockMarkets)
returns <- prices[-1, ] / prices[-nrow(prices), ] - 1
refusal <- function(call) tryCatch(call, faircap_error = conditionMessage)

# The nonparametric estimator, by hand.
worst <- order(rowSums(returns))[seq_len(floor(nrow(returns) * 0.05) + 1)]
allocation <- allocate(EuStockMarkets, type = "prices", groups = list(Euro = c("DAX", "CAC")))
stopifnot(
  is.data.frame(allocation),
  identical(allocation$name, colnames(prices)),
  isTRUE(all.equal(allocation$capital, unname(-colMeans(returns[worst, ])), tolerance = 1e-12)),
  isTRUE(all.equal(details(allocation, "groups")$capital, sum(allocation$capital[c(1, 3)]))),
  identical(class(allocation[1:2, ]), "data.frame"),
  identical(allocation[, "name"], allocation$name),
  any(grepl("Allocation by nonparametric", capture.output(print(allocation))))
)

# Names, dates and times are kept.
dates <- as.Date("1991-07-01") + seq_len(nrow(returns))
frame <- data.frame(day = dates, A = returns[, 1], B = returns[, 2])
names(frame)[2] <- "Z\u00fcrich desk"
daily <- details(backtest(frame, using = "ewma", decay = 0.97, days = 100), "capital")
stopifnot(identical(names(daily), c("date", names(frame)[-1])), all(daily$date == tail(dates, 100)))
series <- backtest(EuStockMarkets, type = "prices")
stopifnot(isTRUE(all.equal(tail(details(series, "totals")$time, 1), tsp(EuStockMarkets)[2])))
stopifnot(identical(backtest(frame, capital = daily)$deviation, backtest(frame, using = "ewma", decay = 0.97, days = 100)$deviation))

mixed <- allocate(returns, using = "historical", measure = c("0.05" = 0.5, "1" = 0.5))
stopifnot(isTRUE(all.equal(mixed$capital, (allocate(returns, "historical")$capital - unname(colMeans(returns))) / 2)))

# Hours meet as instants, also where Berlin's clocks go back.
hours <- as.POSIXct("2024-10-26", tz = "UTC") + 3600 * 0:99
pair <- study("portfolio { pnl book; pnl hedge }; allocate", list(
  book = data.frame(time = .POSIXct(hours, "Europe/Berlin"), A = returns[1:100, 1]), hedge = data.frame(time = hours, B = -returns[1:100, 1] / 2)))
stopifnot(isTRUE(all.equal(pair[[1]]$capital[1], -2 * pair[[1]]$capital[2])))

# A date is a day on the clock that is shown, in a wide table and in a long one.
tokyo <- data.frame(time = as.POSIXct("2024-01-10", tz = "Asia/Tokyo") + 3600 * 0:71, A = sin(1:72))
for (found in list(allocate(tokyo, "mean", window = 24, on = as.Date("2024-01-11")),
                   allocate(cbind(tokyo, Desk = "X"), "mean", window = 24, on = as.Date("2024-01-11"), by = "Desk"))) {
  stopifnot(isTRUE(all.equal(found$capital, -mean(sin(25:48)))))
}

# Currencies, sides and trades, by hand.
days <- as.Date("2024-01-01") + 0:2
local <- data.frame(day = days, A = c(1000, 1200, 1200), B = c(20, 22, 11))
blotter <- data.frame(Date = days[c(1, 1, 2)], Name = c("A", "B", "B"), Side = c("Buy", "Buy", "Sell"), Units = c(10, 1, 3))
traded <- allocate(local, "mean", type = "prices", units = data_source(blotter, side = "Side", trades = TRUE), window = 1,
                   currency = "USD", of = c(A = "GBp"), rates = data.frame(day = days, GBPUSD = c(1, 1.25, 1)))
lines <- data.frame(Scenario = c(1, 1, 2, 2), Desk = "FX", Ccy = c("EUR", "USD"), PnL = c(-4, 1, -8, 3))
summed <- allocate(data_source(lines, by = "Desk", sum = TRUE, currency = "Ccy"), "mean", currency = "USD", rates = c(EUR = 1.25))
stopifnot(isTRUE(all.equal(traded$capital, c(120 * 0.2, -22 * 0.5))), isTRUE(all.equal(summed$capital, 5.5)))

# faircap's errors and warnings are R's.
stopifnot(
  grepl("did you mean 0.05?", refusal(allocate(returns, alpha = 0.95)), fixed = TRUE),
  grepl("'SMI' has no value for row 3", refusal(allocate(replace(returns, cbind(3, 2), NA)))),
  grepl("'desk' is not numeric", refusal(allocate(data.frame(desk = c("a", "b"), pnl = 1:2)))),
  grepl("study:2", refusal(study(c("portfolio { pnl x }", "alocate"), list(x = returns)))),
  grepl("holds only 2 rows", tryCatch(allocate(returns[1:20, ]), warning = conditionMessage))
)

everything <- study("portfolio { pnl x }; describe; allocate; backtest; compare using: ['ewma', 'pro-rata']; audit trials: 500; convergence",
                    list(x = returns))
stopifnot(length(everything) == 6, nrow(everything[[4]]) == 2)
pdf(NULL)
plot(everything)

# The command line gives the same backtest on the same numbers. install.sh --check says where it is.
launcher <- Sys.getenv("FAIRCAP_LAUNCHER")
if (nzchar(launcher)) {
  input <- tempfile(fileext = ".csv")
  output <- tempfile(fileext = ".csv")
  writeLines(c(paste(colnames(returns), collapse = ","), apply(returns, 1, function(row) paste(sprintf("%.17g", row), collapse = ","))), input)
  code <- sprintf("portfolio { returns '%s' }; backtest window: 250; export '%s', table: 'constituents'", input, output)
  stopifnot(system2(launcher, c("eval", shQuote(code))) == 0)
  expected <- read.csv(output)
  actual <- backtest(returns, type = "returns", window = 250)
  for (key in c("name", "deviation", "shift", "pValue", "meanCapital")) {
    stopifnot(isTRUE(all.equal(actual[[key]], expected[[key]], tolerance = 1e-15)))
  }
}

# An R function is an estimator. It sees the window's dates, and nothing later.
seen <- NULL
tail_mean <- function(window, alpha) {
  seen <<- c(seen, tail(rownames(window), 1))
  -colMeans(window[order(rowSums(window))[seq_len(floor(nrow(window) * alpha) + 1)], ])
}
own <- backtest(frame, using = tail_mean, alpha = 0.1, days = 50)
stopifnot(
  summary(own)$estimator == "tail_mean",
  identical(seen, format(tail(dates, 50) - 1)),
  isTRUE(all.equal(details(own, "capital"), details(backtest(frame, alpha = 0.1, days = 50), "capital"))),
  setequal(compare(frame, using = list("ewma", mine = tail_mean, list(name = "Ours", capital = daily)))$estimator, c("ewma", "mine", "Ours")),
  summary(allocate(frame, function(window) list(capital = c(1, 2), valueAtRisk = 2.5)))$valueAtRisk == 2.5,
  grepl("numeric vector", refusal(allocate(frame, function(window) "a"))),
  grepl("keeps its own alpha", tryCatch(allocate(frame, function(window, alpha = 0.01) c(1, 2)), warning = conditionMessage))
)
broken <- function(window) stop(errorCondition("No fit.", class = "own_error"))
stopifnot(identical(tryCatch(backtest(frame, broken), own_error = conditionMessage), paste0("The estimator 'broken' failed on ", dates[251], ": No fit.")))

# A book that changes: each close's positions under the moves before it. B lists late.
moves <- data.frame(day = dates, A = returns[, 1], B = replace(returns[, 2], 1:100, NA))
book <- data.frame(day = dates[c(300, 1000)], A = c(100, 50), B = c(NA, -20))
changing <- details(backtest(moves, type = "returns", positions = book), "capital")
by_hand <- tail_mean(sweep(returns[751:1000, 1:2], 2, c(50, -20), "*"), 0.05)
long_book <- data.frame(day = dates[c(300, 1000, 1000)], ticker = c("A", "A", "B"), amount = c(100, 50, -20))
moved <- explain(moves, dates[900], dates[1000], window = 250, type = "returns", positions = data_source(long_book, by = "ticker"))
stopifnot(
  isTRUE(all.equal(unlist(changing[changing$date == dates[1001], -1]), by_hand, check.attributes = FALSE)),
  isTRUE(all.equal(moved$after, unname(by_hand))),
  identical(details(backtest(transform(moves, day = as.POSIXct(paste(day, "16:00"), tz = "Asia/Tokyo")),
                             type = "returns", positions = book), "capital"), changing)
)

traded <- whatIf(returns, adding = c(SMI = 2), type = "returns", positions = c(DAX = 1))
stopifnot(
  isTRUE(all.equal(traded$after, unname(tail_mean(sweep(returns[, 1:2], 2, 1:2, "*"), 0.05)))),
  isTRUE(all.equal(describe(returns)$mean, unname(colMeans(returns)))),
  summary(audit(returns, trials = 500))$trials == 500,
  identical(convergence(returns, days = c(500, 1000))$days, c(500, 1000)),
  grepl("value-at-risk", summary(allocate(returns, "historical", measure = valueAtRisk(0.01)))$measure, ignore.case = TRUE),
  all(abs(sapply(list(wang(0.3427), proportionalHazard(0.7205), dual(1.5952), distortion(function(s) s^0.7205)), function(measure) {
    summary(allocate(cbind(A = c(22, 28, 36, 40, 40, 40, 40, 55, 65, 100)), type = "losses", measure = measure))$total
  }) - 53.565) < 1e-3),
  local({
    scales <- c("Full Set Current" = 3, "Reduced Set Current" = 2, "Reduced Set Stressed" = 5)
    vectors <- expand.grid(Scenario = 1:40, DataSet = names(scales), RiskClass = c("All", "FX"), LiquidityHorizon = 10, Desk = "A")
    vectors$PnL <- scales[vectors$DataSet] * (vectors$Scenario - 41)
    charge <- allocate(vectors, "frtb", 0.025, index = "Scenario", by = "Desk", value = "PnL", slices = names(vectors)[2:4])
    isTRUE(all.equal(charge$capital, 40 * 5 * 3 / 2))
  }),
  grepl("TRUE or FALSE", refusal(allocate(returns, standAlone = 2)))
)
plot(moved)
plot(traded)

# A plugin keeps an option that is also a word of the portfolio.
plugin <- file.path(system.file("plugins", package = "faircap"), "flat.groovy")
writeLines("estimator('flat', options: [horizon: 1, rows: 1]) { w -> [w.options.horizon, w.options.rows, 0, 0] }", plugin)
flat <- tryCatch(allocate(returns, "flat", horizon = 10, rows = 3, standAlone = FALSE), finally = unlink(plugin))
stopifnot(flat$capital == c(10, 3, 0, 0))

# A grid, ranked before a holdout.
chosen <- compare(returns, list(list(name = "filtered", grid = list(window = c(250, 500), blend = list(0, "auto")))), holdout = 300)
stopifnot(
  nrow(chosen) == 4, !anyDuplicated(chosen$label), chosen$days == nrow(returns) - 800,
  details(chosen, "holdout-ranking")$label[1] == chosen$label[chosen$chosen]
)

# A function is given its date and the day before.
days <- as.Date("2024-01-29") + 0:3
seen <- list()
counting <- function(window, date, previous) {
  seen[[length(seen) + 1]] <<- list(date, attr(previous, "date"))
  if (is.null(previous)) c(B = 10, A = 1) else previous + 1
}
short <- data.frame(Date = days, A = c(1, -2, 3, -4), B = c(2, 1, -3, 1))
counted <- suppressWarnings(backtest(short, counting, window = 2))
stopifnot(
  identical(seen, list(list(days[2], NULL), list(days[3], days[2]))),
  counted$meanCapital == c(1.5, 10.5),
  allocate(short, counting, previous = c(B = 5, A = 7))$capital == c(8, 6)
)
