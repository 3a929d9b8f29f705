# What one layer draws, with the labels of each row's panel.
drawn <- function(figure, layer) {
  built <- ggplot2::ggplot_build(figure)
  merge(built$data[[layer]], built$layout$layout, by = "PANEL")
}

test_that("the table keeps each operating model apart", {
  table <- performance_table(studied(), c("mean_status", "assessment_error"))
  expect_identical(table$operating_model, rep(c("reference_set", "base", "low_m", "small"), each = 3))
  expect_identical(unique(table$set), c("weighted mean", "reference", "robustness"))
  means <- aggregate(status ~ operating_model + strategy, studied()$trajectories, mean)
  both <- merge(table, means)
  expect_identical(nrow(both), 9L)
  expect_equal(both$mean_status, both$status, tolerance = 1e-6)
  expect_equal(table$mean_status[1:3], 0.75 * table$mean_status[4:6] + 0.25 * table$mean_status[7:9], tolerance = 1e-6)
  expect_identical(is.na(table$assessment_error), table$strategy != "NA")
})

test_that("a fan has a panel for each operating model and strategy", {
  medians <- drawn(plot_fan(studied()), 3)
  expect_identical(anyDuplicated(medians[c("PANEL", "x")]), 0L)
  own <- subset(medians, operating_model == "small\n(robustness test)" & strategy == "NA [shortcut]")
  expected <- subset(studied()$quantiles, operating_model == "small" & strategy %in% c("history", "NA") & quantity == "status")
  expect_identical(own$y[order(own$x)], expected$q50)
})

test_that("risks are those of each panel's operating model", {
  own <- function(table) subset(table, operating_model == "small" & strategy == "007" & metric == "p_below_20")
  line <- subset(drawn(plot_risk(studied(), strategy = "007"), 1), startsWith(as.character(operating_model), "small"))
  expect_gt(max(line$y), 0)
  expect_identical(line$y[order(line$x)], own(studied()$yearly)$value)
  figure <- plot_tradeoff(studied(), operating_model = c("small", "base"), strategy = "007")
  table <- performance_table(studied(), operating_model = c("small", "base"), strategy = "007")
  expect_equal(drawn(figure, 3)[c("x", "y")], table[c("mean_catch", "p_below_20")], ignore_attr = TRUE)
  expect_match(gsub("\n", " ", figure$labels$caption), "could still be up to 60.3%")
})

test_that("a study's own limit takes the place of 20% of B0", {
  study <- small_study()
  study$reference_points <- list(limit = "30%", target = "50%")
  results <- ignoring_doubts(roughy_run(study, new_folder(), posterior = studied(), quiet = TRUE))
  expect_identical(unique(drawn(plot_fan(results), 5)$yintercept), 0.3)
  expect_identical(as.character(unique(plot_risk(results)$data$metric)), "p_below_limit")
})

test_that("a choice that would mix or drop rows is refused", {
  expect_error(plot_fan(studied(), operating_model = "reference_set"), "There is no operating model")
  expect_error(plot_tradeoff(studied(), period = c("short", "long")), "one `period`")
  expect_error(plot_tradeoff(studied(), "mean_catch"), "A risk is")
  expect_error(performance_table(studied(), c("mean_catch", "p_below_2")), "There is no metric \"p_below_2\"")
  expect_error(plot_fan(sampled()), "needs the table \"quantiles\"")
})

test_that("an assessment's figures show its tables", {
  biomass <- subset(sampled()$series, quantity == "biomass")
  expect_identical(drawn(plot_series(sampled(), "biomass"), 1)$ymin, biomass$lower)
  expect_identical(drawn(plot_indices(sampled()), 2)$y, c(17000, 13000))
})

test_that("a very wide interval does not flatten the estimate, and the caption says so", {
  results <- sampled()
  expect_no_match(plot_series(results)$labels$caption, "cut off")
  status <- which(results$series$quantity == "status")
  results$series$upper[status[3]] <- 90
  figure <- plot_series(results)
  expect_lt(ggplot2::ggplot_build(figure)$layout$panel_params[[1]]$y.range[2], 4)
  expect_match(gsub("\n", " ", figure$labels$caption), "cut off")
})

test_that("an index's feature has its own line, and panels keep the table's order", {
  results <- sampled()
  results$fits$scope <- c("South", "North")
  expect_identical(as.character(drawn(plot_indices(results), 2)$index), c("2020\nSouth", "2020\nNorth"))
})
