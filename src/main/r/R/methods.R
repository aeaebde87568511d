details <- function(result, table) {
  tables <- attr(result, "tables")
  if (missing(table)) return(tables)
  if (!table %in% names(tables)) fail("There is no table '", table, "'. The tables are ", toString(names(tables)), ".")
  tables[[table]]
}

summary.faircap_result <- function(object, ...) as.list(details(object, "summary"))

print.faircap_result <- function(x, ...) {
  cat(attr(x, "text"))
  invisible(x)
}

# A part of a result is a plain data frame: the whole's text would no longer describe it.
`[.faircap_result` <- function(x, ...) {
  attributes(x)[c("tables", "text", "class")] <- list(NULL, NULL, "data.frame")
  x[...]
}

print.faircap_study <- function(x, ...) {
  cat(attr(x, "printed"))
  invisible(x)
}

plot.faircap_study <- function(x, ...) {
  for (result in x) plot(result, ...)
  invisible(x)
}

plot.faircap_result <- function(x, ...) {
  about <- summary(x)
  switch(about$kind,
    allocation = bars(x$capital, x$name, "Capital", paste("Allocation by", about$estimator), ...),
    backtest = plot_backtest(x, about, ...),
    audit = bars(x$deviation, x$name, "Deviation G", paste("Audit of", about$estimator), x$low, x$high, ...),
    comparison = bars(x$absoluteDeviation, x$estimator, "Sum of |G|", "Distance from fairness", ...),
    explanation = , "what-if" = bars(x$after - x$before, x$name, "Change in capital", "From before to after", ...),
    description = bars(x$standardDeviation, x$name, "Standard deviation", "Daily P&L", ...),
    convergence = graphics::plot(x$days, x$deviation, log = "x", pch = 19, col = factor(x$window),
                                 xlab = "Days tested", ylab = "Deviation G", main = "Convergence, a colour for each window", ...))
  invisible(x)
}

bars <- function(values, labels, axis, title, low = values, high = values, ...) {
  middle <- graphics::barplot(values, names.arg = labels, ylab = axis, main = title, border = NA,
                              col = grDevices::hcl.colors(length(values), "Dark 2"),
                              ylim = range(0, values, low, high, na.rm = TRUE), ...)
  graphics::segments(middle, low, middle, high)
  graphics::abline(h = 0)
}

plot_backtest <- function(x, about, ...) {
  before <- graphics::par(mfrow = c(2, 1), mar = c(4, 4, 2, 1))
  on.exit(graphics::par(before))
  days <- details(x, "totals")
  short <- days$pnl < -days$capital
  graphics::plot(days[[1]], days$pnl, type = "l", col = "grey60", xlab = names(days)[1], ylab = "P&L",
                 ylim = range(days$pnl, -days$capital), main = paste0("P&L and capital: ", about$estimator, ", ", about$verdict))
  graphics::lines(days[[1]], -days$capital, lwd = 2)
  graphics::points(days[[1]][short], days$pnl[short], col = "firebrick", pch = 19, cex = 0.7)
  bars(x$deviation, x$name, "Deviation G", "Deviation from fairness, with 95% intervals", x$low, x$high, ...)
}
