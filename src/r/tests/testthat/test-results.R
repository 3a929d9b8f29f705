test_that("columns have their types, and names stay as they were given", {
  results <- studied()
  expect_identical(unique(results$trajectories$strategy), c("-10%", "NA", "007"))
  expect_identical(unique(results$model_fits$series), "2020")
  expect_identical(
    vapply(results$trajectories[c("year", "catch", "closed", "exceptional")], typeof, ""),
    c(year = "integer", catch = "double", closed = "logical", exceptional = "character")
  )
  expect_identical(unique(results$evidence$edited), FALSE)
  expect_type(results$refits$ess, "double")
  expect_output(print(results), "\\$trajectories +216 rows")
})

test_that("a column that starts with missing values gets the type of its later ones", {
  file <- tempfile()
  writeLines(c("a,b,'=c", rep("NA,NA,NA", 1500), "true,-Inf,'-x"), file)
  expect_identical(as.list(read_table(file)[1501, ]), list(a = TRUE, b = -Inf, `=c` = "-x"))
})

test_that("a changed table is named, and an unfinished folder is refused", {
  folder <- copy_of(studied())
  metrics <- file.path(folder, "metrics.csv")
  writeLines(readLines(metrics)[1:9], metrics)
  expect_match(capture_warnings(read_results(folder, "metrics")), "metrics.csv has changed", all = FALSE)
  expect_error(read_results(folder, "metric"), "There is no table \"metric\"")
  manifest <- file.path(folder, "manifest.json")
  writeLines(sub("\"complete\" : true", "\"complete\" : false", readLines(manifest)), manifest)
  expect_error(read_results(folder), "not complete")
  expect_error(read_results(tempdir()), "no manifest.json")
})

test_that("the posterior package finds Roughy's own medians and R-hat in the draws", {
  skip_if_not_installed("posterior")
  b0 <- posterior::extract_variable_matrix(read_draws(sampled(), format = "posterior"), "b0")
  reported <- subset(sampled()$estimates, quantity == "b0")
  expect_identical(dim(b0), c(40L, 3L))
  expect_equal(c(median(b0), posterior::rhat(b0)), c(reported$estimate, reported$rhat), tolerance = 1e-6)
})

test_that("a study's posteriors are never pooled", {
  skip_if_not_installed("coda")
  expect_error(read_draws(studied()), "Choose one of \"base\", \"low_m\"")
  chains <- read_draws(studied(), "low_m", "coda")
  expect_identical(c(coda::nchain(chains), coda::niter(chains)), c(2L, 50L))
  expect_equal(median(as.matrix(chains)[, "b0"]), subset(studied()$posteriors, variant == "low_m" & quantity == "b0")$estimate)
})

test_that("evidence that was edited, or is older than edited criteria, is warned of", {
  folder <- copy_of(studied())
  doubts <- function() capture_warnings(read_results(folder, "evidence"))
  expect_false(any(grepl("evidence.csv", doubts())))
  evidence <- file.path(folder, "evidence.csv")
  cat("# Edited\n", file = file.path(folder, "criteria.yaml"), append = TRUE)
  Sys.setFileTime(evidence, Sys.time() - 60)
  expect_match(doubts(), "criteria.yaml was edited after evidence.csv", all = FALSE)
  Sys.setFileTime(evidence, Sys.time() + 60)
  expect_false(any(grepl("evidence.csv", doubts())))
  writeLines(sub("too close to tell", "met", readLines(evidence)), evidence)
  expect_match(doubts(), "evidence.csv has changed", all = FALSE)
})

test_that("a column of true and false is logical even with no rows", {
  file <- tempfile()
  writeLines("risk,met", file)
  expect_type(read_table(file)$met, "logical")
})
