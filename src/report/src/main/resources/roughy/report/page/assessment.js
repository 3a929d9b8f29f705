// The report of `roughy fit` and `roughy sample`.
import { diagnosticsSection } from "./diagnostics.js";
import { estimatesSection, isSample, summarySection } from "./estimates.js";
import { fitsSection } from "./fits.js";
import { provenance, show, warnings } from "./frame.js";
import { biologySection, featuresSection, stockSection } from "./history.js";
import { chainsSection, priorsSection } from "./posterior.js";
import { settings } from "./store.js";

const method = isSample ? "the posterior" : settings.evaluate ? "the stated values" : "the posterior mode";

show(
  `Stock assessment: ${method} of variant “${settings.variant}”, with data to ${settings.last_year}.`,
  warnings(),
  summarySection(),
  stockSection(),
  featuresSection(),
  estimatesSection(),
  fitsSection(),
  priorsSection(),
  biologySection(),
  chainsSection(),
  diagnosticsSection(),
  provenance(),
);
