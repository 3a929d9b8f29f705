\name{read_results}
\alias{read_results}
\alias{print.roughy_results}
\title{Read a result folder}
\description{
Reads the tables of any finished command. It does not need the program.

Each warning in the manifest, other than a stated assumption, is raised as an R warning of class
\code{roughy_warning}. So is a table that has changed since Roughy wrote it, or evidence that is older
than edited criteria.
}
\usage{
read_results(dir, tables = NULL)

\method{print}{roughy_results}(x, ...)
}
\arguments{
\item{dir}{The folder.}
\item{tables}{The tables to read, such as \code{"metrics"}; by default all. A large study's \code{trajectories} can
  have millions of rows.}
\item{x}{Results.}
\item{...}{Ignored.}
}
\details{
A study's tables hold every operating model, and some also hold their weighted mean as \code{reference_set}. Choose one
\code{operating_model}, or group by it, before taking any sum or mean. The same goes for \code{scope} and \code{period}.
}
\value{
A list of data frames, named after the CSV files, whose columns are in the manual's \file{results.md}. Names are text,
even one such as \code{"2020"}; \code{true} and \code{false} are logical. Its attributes include \code{manifest} and
\code{folder}.
}
\examples{
\dontrun{
results <- read_results("results")
subset(results$evidence, operating_model == "reference_set" & verdict != "met")
}
}
