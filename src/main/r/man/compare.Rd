\name{compare}
\alias{compare}
\alias{audit}
\alias{convergence}
\alias{explain}
\alias{whatIf}
\alias{describe}
\title{The other verbs}
\description{
\code{compare} backtests several estimators on the same days, and ranks them. \code{audit} checks an estimator's fairness by
simulation. \code{convergence} gives a backtest's figures as it lengthens. \code{explain} says why the capital moved between two
closes. \code{whatIf} gives everyone's capital before and after a trade. \code{describe} gives means, deviations and correlations.
}
\usage{
compare(x, using = NULL, alpha = 0.05, ...,
        type = c("pnl", "losses", "returns", "prices"),
        positions = NULL, groups = NULL, measure = NULL)

audit(x, using = "nonparametric", alpha = 0.05, ...,
      type = c("pnl", "losses", "returns", "prices"),
      positions = NULL, groups = NULL, measure = NULL)

convergence(x, using = "nonparametric", alpha = 0.05, ...,
            type = c("pnl", "losses", "returns", "prices"),
            positions = NULL, groups = NULL, measure = NULL)

explain(x, from, to = NULL, using = "nonparametric", alpha = 0.05, ...,
        type = c("pnl", "losses", "returns", "prices"),
        positions = NULL, groups = NULL, measure = NULL)

whatIf(x, adding = NULL, without = NULL,
       using = "nonparametric", alpha = 0.05, ...,
       type = c("pnl", "losses", "returns", "prices"),
       positions = NULL, groups = NULL, measure = NULL)

describe(x, ...,
         type = c("pnl", "losses", "returns", "prices"),
         positions = NULL, groups = NULL)
}
\arguments{
  \item{x, alpha, ..., type, positions, groups, measure}{As in \code{\link{allocate}}.}
  \item{using}{An estimator's name, or a function. For \code{compare}, a list of them, in which a function takes the name that
    it has there, and an entry may be \code{list(name = "ewma", decay = 0.97)} or \code{list(name = "Ours", capital = table)}.
    It may have its own \code{window}, and a \code{grid} such as \code{list(decay = c(0.94, 0.97))}. With \code{holdout}, a date or a
    number of last days, \code{details(result, "holdout-ranking")} has the winner on those days.}
  \item{from, to}{The two closes; \code{to} is the last by default.}
  \item{adding}{Amounts as a named vector, or a table of a candidate's P&L on the same rows.}
  \item{without}{The constituents or groups to leave out.}
}
\value{A data frame with a row for each estimator, length or constituent. See \code{\link{details}} for the rest.}
\examples{
worst <- function(window, alpha) {
  total <- rowSums(window)
  -colMeans(window[total <= quantile(total, alpha), ])
}
compare(EuStockMarkets, using = list("ewma", mine = worst), type = "prices", days = 250)

whatIf(EuStockMarkets, adding = c(FTSE = -5e5), type = "prices", positions = c(DAX = 1e6))
}
