\name{data_source}
\alias{data_source}
\alias{valueAtRisk}
\alias{distortion}
\alias{wang}
\alias{proportionalHazard}
\alias{dual}
\title{Values for the verbs' arguments}
\description{\code{data_source} gives a table its own options for reading. \code{valueAtRisk} is a \code{measure}, which can be
allocated but not backtested. The others are measures in which each row, from the worst total on, weighs the rise of a
function over its probability.}
\usage{
data_source(x, ...)

valueAtRisk(level)
distortion(g)
wang(shift)
proportionalHazard(power)
dual(power)
}
\arguments{
  \item{x}{A table or a path.}
  \item{...}{Options of a source, such as \code{columns}, \code{from}, \code{missing}, \code{by} or \code{value}.
    Holdings also take \code{instrument}, and units \code{multiplier}, as in \code{data_source(c(DAX = 2), multiplier = c(DAX = 25))}.}
  \item{level}{The tail probability.}
  \item{g}{A concave function from \code{g(0) = 0} to \code{g(1) = 1}.}
  \item{shift}{Gives \code{pnorm(qnorm(s) + shift)}.}
  \item{power}{Gives \code{s^power}, or in \code{dual} \code{1 - (1 - s)^power}.}
}
\value{A value that the verbs take.}
\examples{
allocate(data_source(EuStockMarkets, last = 500), "historical",
         type = "prices", measure = valueAtRisk(0.01))
}
