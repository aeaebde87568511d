# The portfolio block, from a function's arguments.

BOOK_WORDS <- c("positions", "units", "groups", "scenarios", "horizon")

# With one of these, the engine is told what the columns mean.
ROLES <- c("index", "by", "value", "where", "sum", "rows", "probability", "likelihood", "slices", "layout", "currency", "side", "trades",
           "instrument", "multiplier", "contract")

data_source <- function(x, ...) structure(list(data = x, options = list(...)), class = "faircap_source")

keywords <- function(word) .jcall(bridge("HostStudy"), "[S", "keywords", word)

# A SOURCE, and the options that stand beside it.
to_source <- function(x, options, session, origin) {
  if (inherits(x, "faircap_source")) return(to_source(x$data, c(options, x$options), session, origin))
  if (is.character(x) && length(x) == 1) return(list(value = x, options = options))
  if (!is_table(x) && !is.numeric(x)) fail("Give a matrix, a data frame, a time series or a path for ", origin, ".")
  listed <- is.data.frame(x) && any(ROLES %in% names(options))
  list(value = if (listed) to_columns(x, session) else to_table(x, origin), options = options)
}

block_word <- function(word, source, session) {
  make("HostStudy", "call", word, to_list(list(source$value), session), to_map(source$options, session))
}

# Gives the session its portfolio, and returns the options that are left. The verb keeps those that are its own.
define <- function(session, x, type, options, own) {
  take <- function(names) {
    taken <- options[intersect(names(options), setdiff(names, own))]
    options[names(taken)] <<- NULL
    taken
  }
  book <- take(BOOK_WORDS)
  money <- if ("currency" %in% setdiff(names(options), own)) take(c("currency", "rates", "of", "per", "pricedIn"))
  if (is.null(x) && is.null(book$scenarios)) fail("x must be a matrix, a data frame, a time series or a path.")
  reading <- if (!is.null(x)) take(keywords(type))
  tables <- if (is.null(x) || identical(class(x), "list")) unname(x) else list(x)
  block <- lapply(tables, function(table) block_word(type, to_source(table, reading, session, "the data"), session))
  for (word in names(book)) {
    beside <- if (word %in% c("scenarios", "horizon")) take(keywords(word)) else list()
    block <- c(block, block_word(word, book_source(word, book[[word]], beside, session), session))
  }
  if (!is.null(money)) block <- c(block, block_word("currency", currency_source(money, session), session))
  run_word(session, "portfolio", block)
  options
}

currency_source <- function(money, session) {
  options <- money[setdiff(names(money), c("currency", "rates"))]
  rates <- money[["rates"]]
  if (is_table(rates) || inherits(rates, "faircap_source")) {
    source <- to_source(rates, options, session, "the rates")
    options <- source$options
    rates <- source$value
  }
  list(value = money[["currency"]], options = c(options, if (!is.null(rates)) list(rates = rates)))
}

book_source <- function(word, given, options, session) {
  if (inherits(given, "faircap_source") && is.numeric(given$data) && !is_table(given$data) && !is.null(names(given$data))) {
    return(list(value = given$data, options = c(options, given$options)))
  }
  if (is_table(given) || is.character(given) && is.null(names(given)) || inherits(given, "faircap_source")) {
    return(to_source(given, options, session, paste("the", word)))
  }
  if (word %in% c("positions", "units") && is.null(names(given))) fail(word, " must be named, as in c(DAX = 1, SMI = -1).")
  list(value = given, options = options)
}
