# The right values were computed outside faircap. install.sh puts the files beside this one.
library(faircap)

path <- function(name) file.path("holdings", paste0(name, ".csv"))
historical <- function(x, ..., type = "prices") suppressMessages(allocate(x, "historical", 0.05, ..., type = type))
has_capital <- function(result, ...) length(result$capital) == length(c(...)) && all(abs(result$capital - c(...)) < 1e-4)
says <- function(call, words) grepl(words, tryCatch({call; ""}, warning = conditionMessage, faircap_error = conditionMessage), fixed = TRUE)

for (case in list(path, function(name) read.csv(path(name)))) {
  prices <- case("prices")
  members <- data_source(case("members"), by = "Member", instrument = "Stock", value = "Amount")
  closed <- whatIf(prices, adding = list(Elm = c(Index = 4e5, Crude = -5e5)), type = "prices", positions = members)
  listed <- data_source(c(Index = 10, Crude = -20, Bond = 2e5), multiplier = c(Index = 50, Crude = 1000, Bond = 0.01))
  fund <- function(...) historical(case("fund-quotes"), columns = "Close", name = "Fund", positions = c(Fund = 1e6), ...)
  gas <- function(...) historical(case("front-month"), by = "Symbol", value = "Close", positions = c(Gas = 1e6), ...)
  stopifnot(
    has_capital(historical(prices, positions = members), 29354.9165, 7359.3599),
    closed$after[2] == 0,
    has_capital(historical(prices, units = data_source(case("contracts"), value = "Quantity", multiplier = "Mult")), 7768.2393, 80963.6469, 25.6139),
    has_capital(historical(prices, units = listed), 7768.2393, 80963.6469, 25.6139),
    says(historical(prices, units = data_source(case("contracts"), value = "Quantity")), "'Mult' was left out"),
    says(historical(prices, units = data_source(case("percent-of-par"), value = "Quantity")), "'Bond' is not worth its 'MarketValue'"),
    has_capital(historical(prices, units = data_source(case("percent-of-par"), value = "Quantity", multiplier = c(Bond = 0.01))),
                8059.7872, 5460.7131, 1097.3859),
    has_capital(historical(case("negative-prices"), change = c(Spread = "absolute"), positions = c(Index = 1e6, Spread = 1e4)), 18969.1857, 5853.3333),
    has_capital(historical(case("new-listing"), proxy = c(Newco = "Index"), positions = c(Index = 1e6, Newco = 1e6)), 17836.5721, 30578.8173),
    has_capital(historical(list(case("coin"), prices), missing = "span", positions = c(Coin = 3e5, Index = 7e5)), 18184.6462, 9494.1623),
    has_capital(historical(list(case("daily-returns"), case("monthly-returns")), type = "returns", missing = "span",
                           positions = c(Equity = 6e6, Fund = 4e6)), 484269.6381, 159726.6667),
    has_capital(fund(income = "Dividends"), 6536.431),
    says(fund(), "'Dividends' was left out"),
    has_capital(gas(contract = "Contract", missing = "drop"), 41965.2774),
    says(gas(), "'Contract' was left out"),
    has_capital(historical(case("coded-gaps"), type = "returns", percent = TRUE, na = -99.99, missing = "drop", positions = c(Index = 1e6, Crude = 1e6)),
                11892.9293, 39079.1246),
    says(historical(case("day-of-year"), type = "losses", index = "Year"), "'Loss'"),
    has_capital(historical(case("day-of-year"), type = "losses", index = "Year", value = "Loss", sum = TRUE, rows = 200), 79718.986),
    says(historical(case("quantile-losses"), type = "losses", index = "Year"), "whose 'Quantile' is")
  )
}

stopifnot(
  has_capital(historical(path("date-per-ticker"), missing = "span", positions = c("Index PX_LAST" = 1e6, "Crude PX_LAST" = -5e5)), 12341.6859, 18059.6082),
  has_capital(historical(path("settle-and-volume"), name = "A", positions = c(A = 1000)), 41.9784),
  has_capital(historical(path("bid-and-ask"), name = "A", positions = c(A = 1000)), 41.9784),
  says(historical(read.csv(path("settle-and-volume"))), "no price"),
  says(historical(read.csv(path("bid-and-ask"))), "the same asset")
)
