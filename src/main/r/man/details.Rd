\name{details}
\alias{details}
\alias{summary.faircap_result}
\alias{print.faircap_result}
\alias{plot.faircap_result}
\alias{[.faircap_result}
\title{The other tables of a result}
\description{\code{summary} gives the figures of the whole portfolio as a list, and \code{details} the further tables.}
\usage{
details(result, table)
}
\arguments{
  \item{result}{What \code{allocate} or \code{backtest} returned, or an item of a study.}
  \item{table}{\code{"capital"} for each day's allocation, \code{"totals"}, \code{"curve"}, \code{"groups"} or
    \code{"drivers"}. Without it, a list of all that the result has.}
}
\value{A data frame, or a list of them.}
\examples{
tail(details(backtest(EuStockMarkets, type = "prices"), "capital"))
}
