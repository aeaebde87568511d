# Matrices, data frames and time series as the engine's tables.

DAY <- 86400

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

# Seconds since 1970 on the clock that is shown.
to_seconds <- function(times) {
  if (!is_time(times)) return(numeric())
  if (anyNA(times)) fail("Row ", which(is.na(times))[1], " has no date.")
  if (inherits(times, "Date")) return(floor(as.numeric(times)) * DAY)
  local <- as.POSIXlt(times)
  as.numeric(as.Date(local)) * DAY + local$hour * 3600 + local$min * 60 + floor(local$sec)
}

# Hours in a named zone are instants, so that they meet those of any other.
are_instants <- function(times) {
  inherits(times, "POSIXt") && any(nzchar(utils::head(attr(times, "tzone"), 1))) &&
    anyDuplicated(to_seconds(times)[!duplicated(as.numeric(times))] %/% DAY) > 0
}

from_seconds <- function(seconds) {
  if (all(seconds %% DAY == 0)) as.Date(seconds / DAY, origin = "1970-01-01") else .POSIXct(seconds, tz = "UTC")
}

without_dates <- function(frame) as.list(frame)[setdiff(seq_along(frame), utils::head(date_columns(frame), 1))]

has_text <- function(x) is.data.frame(x) && !all(vapply(without_dates(x), is.numeric, logical(1)))

to_table <- function(x, origin = "the table") {
  times <- row_times(x)
  written <- if (are_instants(times)) to_seconds(times) else numeric()
  seconds <- if (length(written) > 0) floor(as.numeric(times)) else to_seconds(times)
  if (is.data.frame(x)) {
    x <- without_dates(x)
    text <- !vapply(x, is.numeric, logical(1))
    if (any(text)) fail("The column '", names(x)[text][1], "' is not numeric. Leave it out, make it a Date, or say what it means with by =.")
    x <- do.call(cbind, x)
  }
  if (!is.numeric(x)) fail("The table must hold numbers.")
  labels <- if (is.null(colnames(x))) paste0("X", seq_len(NCOL(x))) else enc2utf8(colnames(x))
  # rJava copies a flat vector several times faster than a matrix.
  make("HostTable", "ofColumns", origin, .jarray(labels), .jarray(as.double(x)), .jarray(seconds), .jarray(written), length(seconds) > 0)
}

# A data frame as a map of columns, which the engine reads as it would a file.
to_columns <- function(frame, session) {
  object(to_map(lapply(frame, function(column) {
    if (is.numeric(column)) return(.jarray(as.double(column)))
    if (are_instants(column)) column <- format(column, "%Y-%m-%dT%H:%M:%S%z")
    if (is_time(column)) column <- sub("T00:00:00", "", format(.POSIXct(to_seconds(column), tz = "UTC"), "%Y-%m-%dT%H:%M:%S"))
    column <- factor(column)
    make("HostTable", "coded", .jarray(replace(as.integer(column) - 1L, is.na(column), -1L)), .jarray(enc2utf8(levels(column))))
  }), session))
}
