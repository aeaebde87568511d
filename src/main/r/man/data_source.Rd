\name{data_source}
\alias{data_source}
\alias{valueAtRisk}
\title{Values for the verbs' arguments}
\description{\code{data_source} gives a table its own options for reading. \code{valueAtRisk} is a \code{measure}, which can be
allocated but not backtested.}
\usage{
data_source(x, ...)

valueAtRisk(level)
}
\arguments{
  \item{x}{A table or a path.}
  \item{...}{Options of a source, such as \code{columns}, \code{from}, \code{missing}, \code{by} or \code{value}.}
  \item{level}{The tail probability.}
}
\value{A value that the verbs take.}
\examples{
allocate(data_source(EuStockMarkets, last = 500), "historical",
         type = "prices", measure = valueAtRisk(0.01))
}
