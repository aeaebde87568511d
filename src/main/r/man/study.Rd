\name{study}
\alias{study}
\alias{print.faircap_study}
\alias{plot.faircap_study}
\title{Run a study in faircap's own language}
\description{Runs a study, which can use every verb and define estimators. A study is code: run only those that you trust.}
\usage{
study(text, variables = list(), file = NULL)
}
\arguments{
  \item{text}{The study. Its relative paths start at R's working directory.}
  \item{variables}{A named list of values that the study can read. A table can stand wherever a file can.}
  \item{file}{A file with the study, in place of \code{text}.}
}
\value{A list with a data frame for each result, in order. It prints as the study does.}
\examples{
study("portfolio { prices closes }; compare using: ['historical', 'ewma']",
      list(closes = EuStockMarkets))
}
