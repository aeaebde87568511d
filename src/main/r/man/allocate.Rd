\name{allocate}
\alias{allocate}
\alias{backtest}
\title{Allocate risk capital, and backtest the allocation}
\description{
\code{allocate} splits the expected shortfall of a portfolio among its columns. \code{backtest} does so for each day
from the \code{window} days before it, and judges the level of the total and the fairness of the split.
}
\usage{
allocate(x, using = "nonparametric", alpha = 0.05, ...,
         type = c("pnl", "losses", "returns", "prices"),
         positions = NULL, groups = NULL, measure = NULL)

backtest(x, using = "nonparametric", alpha = 0.05, window = 250, ...,
         type = c("pnl", "losses", "returns", "prices"),
         positions = NULL, groups = NULL, measure = NULL)
}
\arguments{
  \item{x}{A matrix, data frame or time series, oldest row first; or a path. Dates come from a date column, from row names
    such as \code{"2018-12-31"}, or from the series. \code{NA} is a missing cell. A list of such tables is joined on their dates.}
  \item{using}{The name of an estimator, such as \code{"gaussian-fair"} or \code{"filtered"}, or a function.
    A function is given the window's P&L as a matrix, and returns each column's capital, or
    \code{list(capital = , valueAtRisk = )}. An argument \code{alpha} or \code{probabilities} that has no default is given
    the level, or each row's probability. So is \code{date}, the window's last date, and \code{previous}, the allocation of the
    day before: a named vector with the attribute \code{date}, or \code{NULL}.}
  \item{alpha}{The tail probability: 0.05, not 0.95.}
  \item{window}{The number of days that the estimator learns from.}
  \item{...}{Further options of the verb or of the estimator, by name, such as \code{days} or \code{decay}; the words
    \code{units}, \code{scenarios} and \code{horizon}; \code{currency}, with \code{rates}, \code{of}, and \code{per} or \code{pricedIn};
    and options for reading \code{x}, such as \code{missing} or \code{by}.
    Beside \code{capital} or \code{factors}, those are for that table, and \code{\link{data_source}} gives \code{x} its own.}
  \item{type}{What the numbers are. Returns, and the returns of prices, are multiplied by the positions.}
  \item{positions}{The money held, as a named vector, or as a dated table with the book at each close. Columns that it does not name are left out.}
  \item{groups}{A named list of the members of sub-totals.}
  \item{measure}{In place of \code{alpha}, weights named by their alphas: \code{c("0.01" = 0.3, "0.05" = 0.7)};
    a density on the levels; \code{\link{valueAtRisk}}; or a \code{\link{distortion}}.}
}
\value{A data frame with one row for each constituent. See \code{\link{details}} for the rest.}
\references{Bielecki, Cialenco, Pitera and Schmidt, Fair Estimation of Capital Risk Allocation, arXiv:1902.10044.}
\examples{
allocate(EuStockMarkets, type = "prices", positions = c(DAX = 1e6, SMI = 1e6, FTSE = -5e5))

result <- backtest(EuStockMarkets, using = "filtered", type = "prices")
result
summary(result)$verdict
plot(result)
}
