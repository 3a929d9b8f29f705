# An assessment's figures.

plot_series <- function(results, quantity = "status", scope = "stock") {
  results <- as_results(results)
  only_one(quantity = quantity)
  rows <- study_rows(results, "series", quantity = quantity, scope = scope)
  limited <- !all(is.na(rows$lower))
  # One very wide interval would flatten every line.
  top <- 3 * max(rows$estimate, na.rm = TRUE)
  cut_off <- any(rows$upper > top, na.rm = TRUE)
  ggplot(rows, aes(.data$year, .data$estimate, group = .data$scope)) +
    (if (limited) geom_ribbon(aes(ymin = .data$lower, ymax = .data$upper), fill = BLUE, alpha = 0.25, na.rm = TRUE)) +
    geom_line(colour = BLUE) +
    facet_wrap(~scope) +
    quantity_axis(quantity) +
    (if (cut_off) coord_cartesian(ylim = c(0, top))) +
    figure_style(results, "Year", basis_words(results), if (limited) "The band is the 95% interval.",
                 if (cut_off) "Its top is cut off.")
}

plot_indices <- function(results) {
  results <- as_results(results)
  rows <- study_rows(results, "fits", kind = "index")
  panels <- ifelse(rows$scope == "stock", rows$series, paste0(rows$series, "\n", rows$scope))
  rows$index <- factor(panels, unique(panels))
  ggplot(rows, aes(.data$year)) +
    geom_linerange(aes(ymin = .data$lower, ymax = .data$upper), colour = "grey50", na.rm = TRUE) +
    geom_point(aes(y = .data$observed)) +
    geom_point(aes(y = .data$expected), colour = BLUE, shape = 18, size = 3) +
    expand_limits(y = 0) +
    facet_wrap(~index, scales = "free_y") +
    labs(y = "Index (its own units)") +
    figure_style(results, "Year", basis_words(results),
                 "Circles are observed, with 95% limits, and diamonds are what the model expects.")
}

basis_words <- function(results) {
  manifest <- attr(results, "manifest")
  stated <- isTRUE(manifest$settings[["evaluate"]])
  basis <- if (manifest$kind == "sample") "posterior median" else if (stated) "stated values" else "posterior mode"
  failed <- !stated && isFALSE(manifest$settings[["converged"]])
  sprintf("The %s of variant \"%s\".%s", basis, manifest$settings$variant, if (failed) " The fit did not converge." else "")
}
