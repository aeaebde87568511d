# Matrices, data frames and time series as the engine's tables.

is_table <- function(x) is.matrix(x) || is.data.frame(x) || stats::is.ts(x) || inherits(x, "zoo")

is_time <- function(x) inherits(x, c("Date", "POSIXt"))

is_iso <- function(x) (is.character(x) || is.factor(x)) && all(grepl("^\\d{4}-\\d\\d-\\d\\d$", x))

date_columns <- function(x) which(vapply(x, function(column) is_time(column) || is_iso(column), logical(1)))

# What the rows are called: dates, the times of a series, or NULL.
row_times <- function(x) {
  if (stats::is.ts(x)) return(as.numeric(stats::time(x)))
  if (inherits(x, "zoo")) return(stats::time(x))
  if (is.data.frame(x) && length(date_columns(x)) > 0) {
    dates <- x[[date_columns(x)[1]]]
    return(if (is_time(dates)) dates else as.Date(as.character(dates)))
  }
  if (length(rownames(x)) > 0 && is_iso(rownames(x))) as.Date(rownames(x))
}

to_iso <- function(times) {
  if (!is_time(times)) return(character())
  if (anyNA(times)) fail("Row ", which(is.na(times))[1], " has no date.")
  format(times, if (inherits(times, "Date")) "%Y-%m-%d" else "%Y-%m-%dT%H:%M:%S")
}

from_iso <- function(text) {
  if (all(nchar(text) == 10)) return(as.Date(text))
  as.POSIXct(substr(paste0(text, ifelse(nchar(text) == 10, "T00:00:00", ":00")), 1, 19), format = "%Y-%m-%dT%H:%M:%S", tz = "UTC")
}

to_table <- function(x) {
  dates <- to_iso(row_times(x))
  if (is.data.frame(x)) {
    x <- as.list(x)[setdiff(seq_along(x), utils::head(date_columns(x), 1))]
    text <- !vapply(x, is.numeric, logical(1))
    if (any(text)) fail("The column '", names(x)[text][1], "' is not numeric. Leave it out, or make it a Date.")
    x <- do.call(cbind, x)
  }
  if (!is.numeric(x)) fail("The table must hold numbers.")
  labels <- if (is.null(colnames(x))) paste0("X", seq_len(NCOL(x))) else enc2utf8(colnames(x))
  # rJava copies a flat vector several times faster than a matrix.
  make("Lio/faircap/portfolio/Portfolio;", "table", .jarray(as.double(x)), .jarray(labels), .jarray(dates))
}
